// What the tournament asks of the reader: to enter, to go to their table or their game, or to give its scores.

import type { TableView, TournamentView } from "../shared/api-types.js";
import { confirmed } from "../shared/dialog.js";
import { byId, element, onClick, onSubmit, setText, showIf } from "../shared/dom.js";
import { recall, remember } from "../shared/storage.js";
import { duration, signed } from "../shared/text.js";
import type { Session } from "./session.js";
import { inHalves, isDecided, opponentAt, tableOf } from "./wording.js";

const lastGameKey = "tournament-game.v1";

type News = readonly [headline: string, detail: string];

export function openMyCard(session: Session): void {
  const mine = byId("my-score", HTMLInputElement);
  const theirs = byId("their-score", HTMLInputElement);
  /** The table and the report that the score fields were last filled for. */
  let filledFor = "";

  function show(view: TournamentView): void {
    const me = session.entrant(view.you ?? 0);
    const table = tableOf(view.round, view.you);
    const open = table && !isDecided(table) ? table : undefined;
    const unclaimed = view.standings.filter(({ claimed }) => !claimed);
    const isOn = view.status !== "finished";
    const mayJoin = !me && isOn && (view.takes_entries || view.director || unclaimed.length > 0);

    // A director is asked to play only on saying so.
    if (!view.director || me) showIf("mine", mayJoin || me !== undefined);
    showIf("join", mayJoin);
    showIf("report", open !== undefined && !view.online);
    showIf("to-game", Boolean(open?.game));
    showIf("come-back", isOn && me?.withdrawn === true);
    showIf("withdraw", isOn && me?.withdrawn === false);
    const [headline, detail] = newsFor(session, table);
    setText("my-news", headline);
    setText("my-detail", detail);
    if (mayJoin)
      byId("unclaimed", HTMLElement).replaceChildren(
        ...unclaimed.map(({ name }) => element("option", { value: name })),
      );
    if (open) fillScores(open);
    if (open?.game) goTo(open.game);
  }

  function fillScores({ first, second, report }: TableView): void {
    const key = JSON.stringify([session.view.round?.number, first, second, report]);
    if (key === filledFor) return;
    filledFor = key;
    const scores = [report?.first_score, report?.second_score].map((score) => String(score ?? ""));
    [mine.value = "", theirs.value = ""] = first === session.view.you ? scores : scores.toReversed();
    setText("send-scores", report && report.by !== session.view.you ? "Confirm" : "Send the scores");
  }

  const setWithdrawn = (withdrawn: boolean): Promise<boolean> =>
    session.change("PATCH", `/players/${session.view.you}`, { withdrawn });

  onSubmit("join", () => session.change("POST", "/players", { name: byId("my-name", HTMLInputElement).value }));
  onSubmit("report", () =>
    session.change("PUT", `/rounds/${session.view.round?.number}/results/${session.view.you}`, {
      score: mine.valueAsNumber,
      opponent_score: theirs.valueAsNumber,
    }),
  );
  byId("report", HTMLFormElement).addEventListener("input", () => setText("send-scores", "Send the scores"));
  onClick("come-back", () => setWithdrawn(false));
  onClick("withdraw", async () => {
    const text = "You forfeit any game that you have not finished, and the rounds that you miss.";
    if (await confirmed({ title: "Withdraw?", text, no: "Stay in", yes: "Withdraw me" })) await setWithdrawn(true);
  });
  session.onView(show);
}

/** Opens a new game by itself, but only once, so that its player can come back to look at the standings. */
function goTo(game: string): void {
  const link = byId("to-game", HTMLAnchorElement);
  link.href = `/games/${game}`;
  if (document.hidden || recall(lastGameKey) === game) return;
  remember(lastGameKey, game);
  if (recall(lastGameKey) === game) link.click();
}

function newsFor(session: Session, table: TableView | undefined): News {
  const { you, status, round, online, standings } = session.view;
  const me = session.entrant(you ?? 0);
  if (!me)
    return [
      "Enter the tournament",
      standings.some(({ claimed }) => !claimed) ? "Choose your name if it is on the list." : "",
    ];
  const record = `${inHalves(me.wins)}–${inHalves(me.losses)}, ${signed(me.spread)}`;
  if (status === "finished") return [me.rank === 1 ? "You won!" : `You finished in place ${me.rank}`, record];
  if (me.withdrawn) return ["You have withdrawn", "Come back, and you are paired in the next round."];
  if (!round)
    return [`You are in, ${session.nameOf(me.number)}`, "Keep this page open: your first game will show here."];
  if (table && !isDecided(table)) {
    const opponent = session.nameOf(opponentAt(table, me.number));
    const headline = online ? `You play ${opponent}` : `Table ${table.number}, with ${opponent}`;
    return [
      headline,
      `Round ${round.number}. You go ${table.first === you ? "first" : "second"}. ${adviceAt(session, table)}`,
    ];
  }
  const bye = round.byes.find(({ player }) => player === you);
  const pause = (bye?.spread ?? 1) > 0 ? "You have the bye" : "You sit this round out";
  return [table ? `Round ${round.number} is done for you` : pause, `You are in place ${me.rank}, with ${record}.`];
}

function adviceAt(session: Session, { report, game }: TableView): string {
  const { rules, you } = session.view;
  if (rules && game) return `Come within ${duration(rules.show_up_seconds)} of the start, or you forfeit.`;
  if (rules) return "Keep this page open, and your game opens by itself.";
  if (!report) return "Afterwards, one of you sends the scores and the other confirms.";
  if (report.by === you) return "Your opponent has yet to confirm the scores.";
  return `${session.nameOf(report.by)} sent these scores. Confirm them, or send your own.`;
}
