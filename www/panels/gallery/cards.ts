// What the gallery offers: its sections and their cards, as plain data.

import type { AlgorithmEntry } from "../../generated/pram_mst.js";
import type { IconName } from "../common/icons.ts";
import type { Player } from "../common/player.ts";
import { findAlgorithm, type GraphChoice, type GraphSelection, type RunSelection } from "../menu-bar/selection.ts";
import { chooseAlgorithm, chooseGraph } from "./choose.ts";
import type { Subject } from "./thumbnails.ts";

/** A larger graph would hold the page while it is laid out, and be a blot on a card. */
const LONGEST_PICTURED_LINK = 4000;

export interface Card {
  /** The algorithm's or the example's name. */
  value?: string;
  title: string;
  line: string;
  picture: Subject | IconName;
  isCurrent?: boolean;
  choose(): void;
}

export interface Section {
  heading: string;
  cards: Card[];
}

export function algorithmSections(run: RunSelection, player: Player): Section[] {
  const { catalogue, isProgram } = run;
  const wanted = isProgram ? undefined : (player.host.getAttribute("algorithm") ?? "boruvka");
  const card = ({ name, title, idea, examples, picturedAt, picturedIn }: AlgorithmEntry): Card => ({
    value: name,
    title,
    line: idea,
    picture: { algorithm: name, example: examples[0] ?? "", at: picturedAt, view: picturedIn },
    isCurrent: name === run.algorithm?.name,
    // Without a run, choosing it again is the way out of a wrong attribute.
    choose: () => (run.about && name === wanted) || chooseAlgorithm(name, run, player),
  });
  const chapters = catalogue.course.map(({ heading, algorithms }) => ({
    heading,
    cards: algorithms.flatMap((name) => findAlgorithm(catalogue, name) ?? []).map(card),
  }));
  const line = catalogue.playground.idea;
  const program: Card = { title: "Your program", line, picture: "code", isCurrent: true, choose() {} };
  return isProgram ? [{ heading: "Your own", cards: [program] }, ...chapters] : chapters;
}

export function exampleSections(run: RunSelection, graphs: GraphSelection, player: Player): Section[] {
  const pictureOf = ({ example, link }: GraphChoice): Card["picture"] => {
    // A program is pictured by its input, which is one of Borůvka's examples.
    const algorithm = run.isProgram ? "boruvka" : (run.algorithm?.name ?? "");
    if (example) return { algorithm, example: example.name, at: example.picturedAt };
    return link && link.length <= LONGEST_PICTURED_LINK ? { link } : "graph";
  };
  const card = (choice: GraphChoice): Card => ({
    value: choice.value,
    title: choice.title,
    line: choice.line,
    picture: pictureOf(choice),
    isCurrent: choice.value === graphs.value,
    choose: () => (run.about && choice.value === graphs.value) || chooseGraph(choice, player),
  });
  const cards = (isMember: (choice: GraphChoice) => unknown): Card[] => graphs.choices.filter(isMember).map(card);
  const isFlawed = ({ value }: GraphChoice): boolean => run.algorithm?.flaws.includes(value) === true;
  const bring: Card = {
    title: "Your own graph…",
    line: "Open a file, paste a list of edges, or have a graph generated.",
    picture: "plus",
    choose: () => player.openDialog("graph"),
  };
  const draw: Card = {
    title: "Draw or edit",
    line: "Add vertices and edges to the graph on show, or draw a new one.",
    picture: "pencil",
    choose: () => {
      player.closeEditor();
      player.toggleEditor();
    },
  };
  const sections = [
    { heading: "Examples", cards: cards((it) => it.example && !isFlawed(it)) },
    { heading: "With a safeguard off", cards: cards(isFlawed) },
    { heading: "Your graphs", cards: [bring, ...(run.about ? [draw] : []), ...cards((it) => !it.example)] },
  ];
  return sections.filter(({ cards }) => cards.length > 0);
}
