/** One row of the leaderboard. */
export interface Standing {
  readonly rank: number;
  readonly name: string;
  readonly score: number;
  readonly game: string;
  readonly mode: "solitaire" | "daily";
  readonly mine: boolean;
}
