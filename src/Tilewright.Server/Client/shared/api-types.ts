// Generated from docs/reference/openapi.json. To renew it, run the tests with TILEWRIGHT_RECORD=1.

export interface AdjustmentView {
  readonly seat: number;
  readonly kind: RecordEntryKind;
  readonly score: number;
}

export interface AnagramsView {
  readonly tiles: readonly LetterView[];
  readonly words: readonly StudiedWordView[];
}

export type ChallengeRule = "none" | "lose_turn" | "five_points" | "free" | "ten_points";

export interface ChallengeView {
  readonly seat: number;
  readonly upheld: boolean;
  readonly score_change: number;
}

export interface ClockView {
  readonly remaining_ms: readonly number[];
  readonly running: null | number;
}

export interface DefinitionView {
  readonly headword: string;
  readonly part: null | string;
  readonly text: string;
  readonly source: string;
}

export interface DefinitionsView {
  readonly word: string;
  readonly valid: boolean;
  readonly definitions: readonly DefinitionView[];
}

export interface EndgameView {
  readonly value: number;
  readonly exact: boolean;
  readonly spread: number;
  readonly line: readonly MoveView[];
}

export type EndingView = "went_out" | "stalled" | "resigned" | "called_off" | "time" | null;

export interface EquipmentView {
  readonly size: number;
  readonly centre: string;
  readonly premiums: readonly PremiumView[];
  readonly letters: readonly LetterView[];
}

export type GameMode = "solitaire" | "daily" | "computer" | "friends";

export type GameStatus = "waiting" | "playing" | "finished";

export interface GameSummary {
  readonly id: string;
  readonly status: GameStatus;
  readonly your_turn: boolean;
  readonly title: string;
  readonly summary: string;
  readonly changed_at: string;
}

export interface GameView {
  readonly id: string;
  readonly token?: null | string;
  readonly revision: number;
  readonly mode: GameMode;
  readonly day: null | string;
  readonly ranked: boolean;
  readonly assisted: boolean;
  readonly hidden: boolean;
  readonly lexicon: string;
  readonly rules: RulesView;
  readonly status: GameStatus;
  readonly turn: number;
  readonly to_move: null | number;
  readonly can_challenge: boolean;
  readonly awaits_final_challenge: boolean;
  readonly clock: null | ClockView;
  readonly deadline_ms: null | number;
  readonly seat: null | number;
  readonly rack: null | string;
  readonly hand: null | HandView;
  readonly board: string;
  readonly tiles: readonly PlacementView[];
  readonly bag: number;
  readonly players: readonly PlayerView[];
  readonly history: readonly HistoryEntry[];
  readonly ending: null | EndingView;
  readonly winners: readonly number[];
  readonly rematch: null | string;
}

export interface HandView {
  readonly tiles: readonly string[];
  readonly unseen: readonly TileCount[];
  readonly exchanges_left: null | number;
  readonly why_no_exchange: null | string;
}

export interface HintView {
  readonly kind: string;
  readonly move: string;
  readonly score: number;
  readonly leave: string;
  readonly equity: number;
  readonly tiles: readonly PlacementView[];
}

export interface HistoryEntry {
  readonly seat: number;
  readonly kind: string;
  readonly move: string;
  readonly score: number;
  readonly words: readonly string[];
  readonly tiles: readonly PlacementView[];
  readonly challenge?: null | ChallengeView;
}

export interface JudgementView {
  readonly words: readonly string[];
  readonly valid: boolean;
}

export interface LetterView {
  readonly face: string;
  readonly points: number;
  readonly tile: string;
  readonly as_blank: string;
  readonly vowel: boolean;
}

export interface LettersView {
  readonly letters: readonly string[];
  readonly score: number;
}

export type Level = "beginner" | "casual" | "club" | "greedy" | "expert" | "master" | null;

export interface LexiconView {
  readonly name: string;
  readonly words: number;
  readonly tiles: string;
  readonly id: string;
}

export interface LinkView {
  readonly url: string;
  readonly local_only: boolean;
  readonly qr: readonly string[];
}

export interface MissedBingoView {
  readonly word: string;
  readonly letters: string;
  readonly play: MoveView;
}

export interface MoveProblem {
  readonly title?: null | string;
  readonly reason: RejectionKind;
  readonly squares: readonly string[];
  readonly words: readonly string[];
  readonly status?: number;
  readonly message: string;
  readonly detail?: null | string;
}

export interface MoveRequest {
  readonly move?: null | string;
  readonly tiles?: null | readonly PlacementView[];
}

export interface MoveView {
  readonly move: string;
  readonly score: number;
  readonly tiles: readonly PlacementView[];
  readonly leave?: null | string;
  readonly equity?: null | number;
  readonly win_chance?: null | number;
}

export interface NewGameRequest {
  readonly mode?: null | string;
  readonly name?: null | string;
  readonly level?: null | string;
  readonly seats?: null | number;
  readonly challenges?: null | string;
  readonly clock_minutes?: null | number;
  readonly hints?: null | boolean;
  readonly lexicon?: null | string;
  readonly clock_seconds?: null | number;
  readonly increment_seconds?: null | number;
  readonly overtime_seconds?: null | number;
  readonly turn_seconds?: null | number;
  readonly clean_words?: null | boolean;
}

export interface PlacementView {
  readonly square: string;
  readonly tile: string;
}

export interface PlayView {
  readonly move: string;
  readonly score: number;
  readonly tiles: readonly PlacementView[];
}

export interface PlayerReviewView {
  readonly turns: number;
  readonly judged: number;
  readonly best: number;
  readonly equity_lost: number;
  readonly missed_bingos: number;
  readonly costliest: readonly number[];
}

export interface PlayerView {
  readonly name: string;
  readonly score: number;
  readonly adjustment: number;
  readonly overtime: number;
  readonly level: null | Level;
  readonly seated: boolean;
  readonly assisted: boolean;
  readonly resigned: boolean;
  readonly timed_out: boolean;
  readonly connected: boolean;
}

export interface PlaysRequest {
  readonly position?: null | string;
  readonly lexicon?: null | string;
  readonly sort?: null | string;
  readonly limit?: null | number;
}

export interface PlaysView {
  readonly position: PositionView;
  readonly lexicon: string;
  readonly warning: null | string;
  readonly total: number;
  readonly plays: readonly MoveView[];
  readonly equipment: EquipmentView;
}

export interface PositionView {
  readonly cgp: string;
  readonly tiles: readonly PlacementView[];
  readonly racks: readonly string[];
  readonly scores: readonly number[];
  readonly scoreless: number;
  readonly bag: number;
  readonly unseen: string;
  readonly can_simulate: boolean;
  readonly can_solve: boolean;
}

export interface PremiumView {
  readonly square: string;
  readonly times: number;
  readonly applies: string;
}

export interface PreviewView {
  readonly valid: boolean;
  readonly score: null | number;
  readonly words: readonly WordView[];
  readonly bonus: number;
  readonly reason: null | RejectionKind;
  readonly message: null | string;
  readonly squares: readonly string[];
}

export interface Problem {
  readonly title?: null | string;
  readonly status: number;
  readonly message: string;
  readonly detail?: null | string;
}

export type PuzzleGrade = "top" | "close" | "half" | "low" | "passed";

export interface PuzzlePlayView {
  readonly move: string;
  readonly score: number;
  readonly tiles: readonly PlacementView[];
}

export interface PuzzleResultView {
  readonly share: number;
  readonly others: number;
  readonly beaten: number;
  readonly others_by_share: readonly number[];
  readonly streak: number;
  readonly next_in_seconds: number;
  readonly text: string;
}

export interface PuzzleTurnView {
  readonly rack: readonly string[];
  readonly mine: PuzzlePlayView;
  readonly top: PuzzlePlayView;
  readonly grade: PuzzleGrade;
}

export interface PuzzleView {
  readonly day: string;
  readonly lexicon: string;
  readonly turn: number;
  readonly turns: number;
  readonly board: string;
  readonly tiles: readonly PlacementView[];
  readonly rack: readonly string[];
  readonly history: readonly PuzzleTurnView[];
  readonly score: number;
  readonly top_score: number;
  readonly result: null | PuzzleResultView;
}

export type RecordEntryKind =
  | "play"
  | "exchange"
  | "pass"
  | "withdrawal"
  | "challenge_bonus"
  | "time_penalty"
  | "rack_bonus"
  | "rack_penalty";

export interface RecordedPlayerView {
  readonly name: string;
  readonly score: number;
}

export interface RecordedTurnView {
  readonly number: number;
  readonly line: number;
  readonly seat: number;
  readonly kind: RecordEntryKind;
  readonly move: string;
  readonly score: number;
  readonly rack: readonly string[];
  readonly tiles: readonly PlacementView[];
  readonly bag: number;
  readonly withdrawn: boolean;
  readonly phonies: readonly string[];
  readonly adjustments: readonly AdjustmentView[];
  readonly totals: readonly number[];
  readonly note: null | string;
  readonly cgp: null | string;
}

export type RejectionKind =
  | "game_over"
  | "bad_notation"
  | "must_pass_or_challenge"
  | "nothing_to_challenge"
  | "no_tiles"
  | "off_board"
  | "occupied"
  | "not_on_rack"
  | "not_in_line"
  | "gap"
  | "misses_centre"
  | "not_connected"
  | "bag_too_small"
  | "no_exchanges_left"
  | "unknown_words";

export interface RenameRequest {
  readonly name: null | string;
}

export type ReviewMethod = "none" | "equity" | "simulation" | "endgame";

export type ReviewPart =
  | ReviewPartReviewedGameView
  | ReviewPartTurnReviewView
  | ReviewPartReviewSummaryView
  | ReviewPartReviewFailureView;

export interface ReviewPartReviewFailureView {
  readonly type: "error";
  readonly message: string;
}

export interface ReviewPartReviewSummaryView {
  readonly type: "summary";
  readonly players: readonly PlayerReviewView[];
}

export interface ReviewPartReviewedGameView {
  readonly type: "game";
  readonly title: null | string;
  readonly lexicon: string;
  readonly finished: boolean;
  readonly players: readonly RecordedPlayerView[];
  readonly warnings: readonly string[];
  readonly turns: readonly RecordedTurnView[];
  readonly equipment: EquipmentView;
}

export interface ReviewPartTurnReviewView {
  readonly type: "turn";
  readonly number: number;
  readonly method: ReviewMethod;
  readonly reason: null | string;
  readonly played: null | MoveView;
  readonly best: readonly MoveView[];
  readonly is_best: boolean;
  readonly equity_lost: null | number;
  readonly win_chance_lost: null | number;
  readonly exact: boolean;
  readonly line: readonly MoveView[];
  readonly missed_bingos: readonly MissedBingoView[];
  readonly first_player_win_chance: null | number;
}

export interface RulesView {
  readonly seats: number;
  readonly challenges: ChallengeRule;
  readonly clock_minutes: null | number;
  readonly hints: boolean;
  readonly word_list: null | string;
  readonly clock_seconds: null | number;
  readonly increment_seconds: null | number;
  readonly overtime_seconds: null | number;
  readonly turn_seconds: null | number;
  readonly clean_words: boolean;
}

export interface SearchRequest {
  readonly position?: null | string;
  readonly lexicon?: null | string;
  readonly time?: null | number;
}

export interface SeatRequest {
  readonly name?: null | string;
  readonly level?: null | string;
}

export interface SimulationView {
  readonly plays: readonly MoveView[];
}

export interface SseItemOfObject {
  readonly data?: unknown;
  readonly event_type?: null | string;
  readonly event_id?: null | string;
  readonly reconnection_interval?: null | string;
}

export interface Standing {
  readonly rank: number;
  readonly name: string;
  readonly score: number;
  readonly game: string;
  readonly mode: GameMode;
  readonly finished_at: string;
  readonly mine: boolean;
}

export interface StudiedWordView {
  readonly word: string;
  readonly score: number;
  readonly front: readonly string[];
  readonly back: readonly string[];
  readonly probability: number;
  readonly rank: number;
}

export interface TileCount {
  readonly tile: string;
  readonly count: number;
}

export interface TopPlayView {
  readonly rack: readonly string[];
  readonly best: null | PlayView;
}

export interface TurnRequest {
  readonly turn?: null | number;
  readonly move?: null | string;
  readonly tiles?: null | readonly PlacementView[];
}

export interface WordView {
  readonly word: string;
  readonly score: number;
}
