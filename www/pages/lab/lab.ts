// The cost lab's page.

import { loadEngine, messageOf } from "../../element/engine.ts";
import type { Algorithm, Catalogue } from "../../element/types.ts";
import { followLink } from "./link.ts";
import { byId, complain } from "./page.ts";
import { CrossoverChart } from "./panels/crossover-chart.ts";
import { Experiment } from "./panels/experiment.ts";
import { Results } from "./panels/growth.ts";
import { Race } from "./panels/race.ts";
import { showSamplingPanels } from "./panels/sampling.ts";
import type { Titles } from "./types.ts";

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
  const [results, crossovers] = [new Results(titles), new CrossoverChart()];
  new Experiment(titles, options(), (runs) => {
    results.show(runs);
    crossovers.show(runs);
  });
  showSamplingPanels();
  const race = new Race(algorithms, titles, options());
  const { complaints, save } = followLink(() => race.state);
  race.start(save);
  byId<HTMLFormElement>("experiment").requestSubmit();
  complaints.forEach(complain);
}

loadEngine().then(open, (error) => {
  byId("status").textContent = messageOf(error);
});
