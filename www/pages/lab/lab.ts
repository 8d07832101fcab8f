// The cost lab's page: makes the panels, and connects them to each other and to the address.

import { loadEngine, messageOf } from "../../element/engine.ts";
import type { Listing } from "../../generated/pram_mst.js";
import { entrants } from "../../panels/race/entrants.ts";
import { html } from "../../shell/template.ts";
import { watchTheme } from "../../shell/theme.ts";
import { viewNamed } from "../view.ts";
import { errorList } from "./error-list.ts";
import type { Choice } from "./fields.ts";
import { addressOf, readLink, restoreFields } from "./link.ts";
import { CrossoverChart } from "./panels/crossover-chart.ts";
import { Experiment } from "./panels/experiment.ts";
import { Growth } from "./panels/growth.ts";
import { RacePanel } from "./panels/race.ts";
import { RunDetails } from "./panels/run-details.ts";
import { densityPanel, trialsPanel } from "./panels/sampling.ts";
import type { Titles } from "./titles.ts";

function start({ algorithms, families }: Listing): void {
  const titles: Titles = new Map(entrants(algorithms));
  const familyChoices = families.map(([name, about]): Choice => [name, `${name}: ${about}`]);
  const [link, versionErrors] = readLink();

  const crossovers = new CrossoverChart();
  const growth = new Growth(titles);
  const runDetails = new RunDetails(titles, link);
  const experiment: Experiment = new Experiment(titles, familyChoices, {
    onRuns(runs) {
      for (const panel of [growth, runDetails, crossovers]) panel.show(runs);
    },
    onStop(isComplete) {
      if (runDetails.dropMissingChoice(isComplete)) address.save();
    },
  });
  const race = new RacePanel(titles, familyChoices, link, () => address.save());
  const panels = [crossovers, experiment, growth, runDetails, densityPanel(), trialsPanel(), race];
  const renderAll = (): void => {
    for (const panel of panels) panel.render();
  };

  const fields = panels.flatMap((panel) => ("fields" in panel ? panel.fields : []));
  restoreFields(fields, link);
  const address = addressOf(fields, () => ({ ...runDetails.linkEntries, ...race.linkEntries }));
  addEventListener("change", () => address.save());
  addEventListener("hashchange", () => location.reload());
  watchTheme(renderAll);

  renderAll();
  race.load(Number(link.get("clock")) || 0, link.get("weights") ?? "");
  experiment.run();
  viewNamed("link-errors")(errorList("link-errors", versionErrors));
}

/** Stands in the first charts' place until the Wasm has loaded. */
function showLoadingStatus(text: string): void {
  viewNamed("crossovers")(html`<p id="loading" role="status" class="card muted">${text}</p>`);
}

showLoadingStatus("Loading the charts…");
loadEngine().then(start, (error) => showLoadingStatus(messageOf(error)));
