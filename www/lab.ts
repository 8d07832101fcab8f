// The cost lab's page.

import { loadEngine, messageOf } from "./engine.ts";
import { offerCoins } from "./lab/coins.ts";
import { Crossovers } from "./lab/crossovers.ts";
import { Experiment } from "./lab/experiment.ts";
import { followLink } from "./lab/link.ts";
import { byId, complain } from "./lab/page.ts";
import { Race } from "./lab/race.ts";
import { Results } from "./lab/results.ts";
import type { Titles } from "./lab/types.ts";
import type { Algorithm, Catalogue } from "./types.ts";

function withVariants({ name, title, settings }: Algorithm): [string, string][] {
  const variants = settings.find((setting) => setting.name === "variant")?.choices?.slice(1) ?? [];
  return [
    [name, title],
    ...variants.map((variant): [string, string] => [`${name}/${variant}`, `${title}, ${variant}`]),
  ];
}

function open({ algorithms, families }: Catalogue): void {
  const titles: Titles = new Map(algorithms.filter((it) => !it.buildingBlock && !it.corollary).flatMap(withVariants));
  const options = (): HTMLOptionElement[] => families.map(([name, about]) => new Option(`${name}: ${about}`, name));
  const [results, crossovers] = [new Results(titles), new Crossovers()];
  new Experiment(titles, options(), (runs) => {
    results.show(runs);
    crossovers.show(runs);
  });
  offerCoins();
  const race = new Race(algorithms, titles, options());
  const { complaints, save } = followLink(() => race.state);
  race.start(save);
  byId<HTMLFormElement>("experiment").requestSubmit();
  complaints.forEach(complain);
}

loadEngine().then(open, (error) => {
  byId("status").textContent = messageOf(error);
});
