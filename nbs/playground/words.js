// Every sentence that depends on the state of a run.
"use strict";
{
  const number = (value) => value.toLocaleString("en-GB");
  const listed = (items) => new Intl.ListFormat("en-GB").format(items.map(String));
  const capital = (text) => text[0].toUpperCase() + text.slice(1);

  function counted(count, noun) {
    return count === 1 ? `1 ${noun}` : `${number(count)} ${noun}s`;
  }

  /** A gap, with enough digits to tell it from 0 and from the threshold beside it. */
  function gapText(gap, threshold = 0) {
    for (const digits of [2, 3, 4, 5]) {
      const text = gap.toFixed(digits);
      if (Number(text) !== 0 && Number(text) !== threshold) return text;
    }
    return gap.toFixed(6);
  }

  function tellCut({ node, dropped, joined }, before, beta) {
    const oldGap = gapText(Math.abs(before[node] - before[dropped]), beta);
    const newGap = gapText(Math.abs(before[node] - before[joined]));
    const cut = `Person ${node} cuts the tie to ${dropped} (${oldGap} away, beyond β)`;
    if (joined === dropped) return `${cut}, and happens to choose ${dropped} again.`;
    return `${cut} and joins ${joined} (${newGap} away).`;
  }

  function tellMeeting({ i, j, moved }, before, C) {
    const gap = gapText(Math.abs(before[i] - before[j]), C);
    const start = `Friends ${i} and ${j} meet. They are ${gap} apart`;
    if (!moved) return `${start}, beyond C, so neither moves.`;
    return `${start}, within C, so each moves a tenth of the way towards the other.`;
  }

  function tellMeetings(meetings) {
    const moved = meetings.filter((meeting) => meeting.moved);
    const start = `Of the ${meetings.length} pairs that meet`;
    if (moved.length === 0) return `${start}, none is within C.`;
    if (moved.length === 1) return `${start}, 1 is within C and moves closer.`;

    const told = `${start}, ${moved.length} are within C and move closer.`;
    const movers = moved.flatMap(({ i, j }) => [i, j]);
    const isRepeat = (node, place) => movers.indexOf(node) < place;
    const twice = [...new Set(movers.filter(isRepeat))];
    if (twice.length === 0) return told;
    const who =
      twice.length === 1 ? `Person ${twice[0]} is` : `People ${listed(twice)} are`;
    return `${told} ${who} moved more than once: only the last move counts.`;
  }

  /** The headline and the text for the step that `world` has just taken. */
  function tellStep({ before, cuts, meetings }, world) {
    const { C, beta } = world.rules;
    const sentences = cuts.map((cut) => tellCut(cut, before, beta));
    if (beta < 1 && cuts.length === 0) sentences.push("No tie is discordant.");
    if (meetings.length === 1) sentences.push(tellMeeting(meetings[0], before, C));
    if (meetings.length > 1) sentences.push(tellMeetings(meetings));
    return { headline: `Step ${number(world.steps)}`, text: sentences.join(" ") };
  }

  /** For a run in which half of the people or more are outside the major clusters. */
  function tellScattered({ outside }, N) {
    const who = outside === N ? `All ${N}` : `${outside} of the ${N}`;
    return (
      `${who} people are alone or in tiny groups. ` +
      "They have few friends within C or none, so they can hardly move."
    );
  }

  function tellPseudoConsensus({ sizes, split }) {
    const epsilon = split.epsilon.toLocaleString("en-GB", {
      maximumSignificantDigits: 1,
    });
    return (
      `${sizes[0]} people all but agree, yet their network has two communities. ` +
      `These are joined by only ${counted(split.bridges, "tie")}, ` +
      `and differ by just ${epsilon} in opinion.`
    );
  }

  /** What the people in the major clusters think. */
  function tellMajority(summary) {
    const { regime, sizes } = summary;
    if (regime === "unsettled") return "Opinions are still spread out.";
    if (regime === "pseudo-consensus") return tellPseudoConsensus(summary);
    if (sizes.length === 1) return `${sizes[0]} people share one opinion.`;
    const groups = `Groups of ${listed(sizes)} people`;
    if (regime === "consensus") {
      return `${groups} have parted, but hold much the same opinion.`;
    }
    const camps = regime === "polarization" ? "two" : "several";
    return `${groups} hold ${camps} opinions, and do not listen to each other.`;
  }

  function tellGroups(summary, N) {
    if (!summary.holdsMost) return tellScattered(summary, N);
    const majority = tellMajority(summary);
    if (summary.outside === 0) return majority;
    return `${majority} That leaves ${summary.outside} alone or in tiny groups.`;
  }

  /** The end of a run in which nobody meets. */
  function tellRewired(world) {
    const rewirings = counted(world.rewirings, "rewiring");
    const left = world.isIdle() ? "no tie is discordant" : "discordant ties remain";
    const text = `After ${rewirings}, ${left}. No opinion has changed.`;
    return { headline: "Finished", text };
  }

  /** The headline and the text for a run that is over. */
  function tellEnd(world) {
    if (world.rules.K === 0) return tellRewired(world);
    const summary = Playground.summarize(world);
    const { regime, settled } = summary;
    let headline = capital(regime);
    let text = tellGroups(summary, world.x.length);
    if (!settled) {
      if (regime !== "unsettled") headline += " so far";
      text += " The run stopped while more could still happen.";
    } else if (regime === "polarization" && world.rules.beta < 1) {
      text += " Try the same start with rewiring off.";
    }
    return { headline, text };
  }

  const tellTies = (world) => counted(world.discordant().length, "discordant tie");

  /** The key to the grey bands behind the pairs of a step. */
  function tellBands({ cuts, meetings }) {
    const bounds = [];
    if (cuts.length > 0) bounds.push("β");
    if (meetings.length > 0) bounds.push("C");
    return `grey: within ${bounds.join(" or ")}`;
  }

  /** The right panel, for a screen reader. */
  function describeOpinions({ x, steps }) {
    const fifths = [0, 0, 0, 0, 0];
    for (const opinion of x) {
      const fifth = Math.min(4, Math.floor(5 * opinion)); // 1 belongs to the last
      fifths[fifth] += 1;
    }
    const counts = listed(fifths);
    return `At step ${number(steps)}, the fifths of the scale hold ${counts} people.`;
  }

  /** The left panel, for a screen reader. */
  function describeNetwork(world) {
    const size = `${world.x.length} people and ${world.ties.length} ties`;
    return `A network of ${size}, with ${tellTies(world)}.`;
  }

  /**
   * How often a preset gives its regime, and whether these people were picked for it.
   */
  function tellPreset({ regime, percent }, isChosenStart) {
    const share = percent === 100 ? "nearly all" : `about ${percent}%`;
    const odds = `${share} end in ${regime}.`;
    if (isChosenStart) return `This preset has a chosen start. Of random ones, ${odds}`;
    return `These people are a random start. Of such starts, ${odds}`;
  }

  function pythonCall({ C, beta }) {
    const { N, meanDegree } = Playground.SIZE;
    return `bcm.simulate(N=${N}, mean_degree=${meanDegree}, C=${C}, beta=${beta})`;
  }

  const words = {
    number,
    capital,
    tellStep,
    tellEnd,
    tellTies,
    tellBands,
    tellPreset,
    describeOpinions,
    describeNetwork,
    pythonCall,
  };
  window.Playground = { ...window.Playground, words };
}
