// Generated from docs/reference/openapi.json. To renew it, run the tests with TILEWRIGHT_RECORD=1.

export interface AccountView {
  readonly name: string;
  readonly created_at: string;
  readonly has_password: boolean;
  readonly silenced: boolean;
  readonly passkeys: readonly PasskeyView[];
  readonly sign_ins: readonly SignInView[];
}

export interface AddedCardsView {
  readonly found: number;
  readonly added: number;
  readonly left_out: number;
}

export interface AdjustmentView {
  readonly seat: number;
  readonly kind: RecordEntryKind;
  readonly score: number;
}

export interface AdviceView {
  readonly cause: MistakeCause;
  readonly title: string;
  readonly text: string;
  readonly url: string;
}

export interface AnagramsView {
  readonly tiles: readonly LetterView[];
  readonly words: readonly StudiedWordView[];
}

export interface BestPlayView {
  readonly word: string;
  readonly score: number;
  readonly game: string;
}

export interface BlockRequest {
  readonly name?: null | string;
}

export interface BlockView {
  readonly id: string;
  readonly name: string;
}

export interface ByeView {
  readonly player: number;
  readonly spread: null | number;
  readonly manual: boolean;
}

export interface CardAnswerRequest {
  readonly kind: null | string;
  readonly lexicon: null | string;
  readonly letters: null | string;
  readonly recall: null | string;
  readonly changed?: null | number;
}

export interface CardFile {
  readonly format: string;
  readonly version: number;
  readonly cards: readonly CardView[];
}

export type CardKind = "anagrams" | "hooks" | "twos";

export interface CardView {
  readonly kind: CardKind;
  readonly lexicon: string;
  readonly letters: string;
  readonly streak: number;
  readonly due: number;
  readonly changed: number;
  readonly missed: boolean;
  readonly stability: null | number;
  readonly difficulty: null | number;
}

export type ChallengeRule = "none" | "lose_turn" | "five_points" | "free" | "ten_points";

export interface ChallengeView {
  readonly seat: number;
  readonly upheld: boolean;
  readonly score_change: number;
}

export interface ClaimRequest {
  readonly seat: null | number;
}

export interface ClockView {
  readonly remaining_ms: readonly number[];
  readonly running: null | number;
}

export interface CueRequest {
  readonly number: null | number;
}

export interface CueView {
  readonly text: string;
  readonly squares: readonly string[];
  readonly is_last: boolean;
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

export interface EntrantRequest {
  readonly withdrawn?: null | boolean;
  readonly name?: null | string;
  readonly claimed?: null | boolean;
}

export interface EntrantView {
  readonly number: number;
  readonly name: string;
  readonly rating: number;
  readonly rank: number;
  readonly wins: number;
  readonly losses: number;
  readonly spread: number;
  readonly withdrawn: boolean;
  readonly claimed: boolean;
}

export interface EntriesRequest {
  readonly players?: null | readonly NewEntrant[];
}

export interface EquipmentView {
  readonly size: number;
  readonly centre: string;
  readonly premiums: readonly PremiumView[];
  readonly letters: readonly LetterView[];
}

export interface ExerciseView {
  readonly id: string;
  readonly title: string;
  readonly prompt: string;
  readonly lexicon: string;
  readonly equipment: EquipmentView;
  readonly tiles: readonly PlacementView[];
  readonly rack: readonly string[];
  readonly other_rack: readonly string[];
  readonly scores: readonly number[];
  readonly bag: number;
  readonly review: null | string;
  readonly turn: null | number;
  readonly theme: null | PuzzleTheme;
  readonly rating: null | number;
  readonly player_rating: null | number;
}

export interface Figures {
  readonly games: number;
  readonly wins: number;
  readonly draws: number;
  readonly losses: number;
  readonly average_score: null | number;
  readonly bingos_per_game: null | number;
  readonly best_score: null | number;
  readonly best_solitaire_score: null | number;
  readonly best_play: null | BestPlayView;
  readonly scores_over_time: readonly ScorePoint[];
  readonly rating_over_time: readonly RatingPoint[];
}

export type Forfeit = "none" | "first" | "second" | "both";

export type GameMode = "solitaire" | "daily" | "computer" | "friends";

export type GameOutcome = "win" | "draw" | "loss" | null;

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
  readonly message_count: null | number;
}

export interface GrowingReviewView {
  readonly file: string;
  readonly game: ReviewedGameView;
  readonly reviews: readonly TurnReviewView[];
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

export interface InferenceView {
  readonly tiles: readonly TileGuessView[];
  readonly note: null | string;
}

export interface JoinRequest {
  readonly name?: null | string;
}

export type JsonElement = unknown;

export interface JudgementView {
  readonly words: readonly string[];
  readonly valid: boolean;
}

export interface LadderPlace {
  readonly rank: number;
  readonly name: string;
  readonly value: number;
  readonly deviation: number;
  readonly games: number;
}

export interface LeagueCorrelationView {
  readonly n: number;
  readonly pearson: null | number;
  readonly pearson_low: null | number;
  readonly pearson_high: null | number;
  readonly spearman: null | number;
  readonly verdict: string;
}

export interface LeagueGroupView {
  readonly name: string;
  readonly total: number;
  readonly teams: readonly string[];
  readonly player_count: number;
  readonly avg_per_team: number;
}

export interface LeagueHistoryView {
  readonly seasons: readonly string[];
  readonly teams: Readonly<Record<string, TeamHistoryView>>;
  readonly skipped_teams: readonly SkippedTeamView[];
  readonly warnings: readonly string[];
}

export interface LeaguePlayerView {
  readonly id: number;
  readonly rank: number;
  readonly position: null | string;
  readonly first_name: string;
  readonly last_name: string;
  readonly full_name: string;
  readonly first_score: number;
  readonly last_score: number;
  readonly full_score: number;
  readonly team: string;
  readonly division: string;
  readonly conference: string;
  readonly country: null | string;
}

export interface LeaguePlayoffView {
  readonly abbrev: string;
  readonly total: number;
  readonly players: number;
  readonly avg: number;
  readonly conference: string;
  readonly division: string;
  readonly division_rank: number;
  readonly seed_type: string;
  readonly in_playoffs: boolean;
  readonly status_indicator: string;
  readonly seed: null | number;
}

export interface LeagueProgressView {
  readonly progress: number;
  readonly finished: boolean;
}

export interface LeagueSearchView {
  readonly query: string;
  readonly season: null | number;
  readonly total_matches: number;
  readonly players: readonly LeaguePlayerView[];
  readonly skipped_teams: readonly SkippedTeamView[];
  readonly warnings: readonly string[];
}

export interface LeagueSpreadView {
  readonly count: number;
  readonly mean: number;
  readonly median: number;
  readonly std_dev: number;
  readonly min: number;
  readonly q1: number;
  readonly q3: number;
  readonly max: number;
}

export interface LeagueStatisticsView {
  readonly all_players: null | LeagueSpreadView;
  readonly positions: Readonly<Record<string, LeagueSpreadView>>;
  readonly correlations: Readonly<Record<string, LeagueCorrelationView>>;
}

export interface LeagueSummaryView {
  readonly total_teams: number;
  readonly total_players: number;
  readonly distinct_players: number;
}

export interface LeagueTeamView {
  readonly name: string;
  readonly rank: number;
  readonly total: number;
  readonly avg_per_player: number;
  readonly division: string;
  readonly conference: string;
  readonly standings_points: null | number;
  readonly players: readonly LeaguePlayerView[];
}

export interface LeagueView {
  readonly season: null | number;
  readonly scoring: string;
  readonly teams: Readonly<Record<string, LeagueTeamView>>;
  readonly divisions: Readonly<Record<string, LeagueGroupView>>;
  readonly conferences: Readonly<Record<string, LeagueGroupView>>;
  readonly playoffs: Readonly<Record<string, (readonly LeaguePlayoffView[])>>;
  readonly matchups: Readonly<Record<string, (readonly (readonly string[])[])>>;
  readonly top_players: readonly LeaguePlayerView[];
  readonly statistics: LeagueStatisticsView;
  readonly skipped_teams: readonly SkippedTeamView[];
  readonly warnings: readonly string[];
  readonly summary: LeagueSummaryView;
}

export interface LessonView {
  readonly id: string;
  readonly played_at: string;
  readonly accuracy: number;
  readonly missed_bingos: number;
  readonly endgame_lost: null | number;
  readonly luck: null | number;
  readonly costs: Readonly<Record<string, number>>;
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

export type Level = "beginner" | "casual" | "club" | "greedy" | "expert" | "master" | "strategist" | null;

export interface LevelView {
  readonly level: Level;
  readonly rating: number;
}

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

export interface LobbyGame {
  readonly id: string;
  readonly lexicon: string;
  readonly rules: RulesView;
  readonly players: readonly LobbyPlayer[];
  readonly mine: boolean;
}

export interface LobbyPlayer {
  readonly name: string;
  readonly account: boolean;
  readonly level: null | Level;
  readonly rating: null | number;
  readonly settled: boolean;
}

export interface LobbyView {
  readonly offers: readonly LobbyGame[];
  readonly in_play: readonly LobbyGame[];
}

export interface MeView {
  readonly name: null | string;
  readonly account: boolean;
  readonly games: number;
  readonly wins: number;
  readonly rating: null | RatingView;
  readonly suggested_level: null | Level;
  readonly can_sign_up: boolean;
}

export interface MessageRequest {
  readonly text?: null | string;
}

export interface MessageView {
  readonly seat: number;
  readonly text: string;
  readonly number: number;
  readonly sent_at: string;
}

export interface MissedBingoView {
  readonly word: string;
  readonly letters: string;
  readonly play: MoveView;
}

export type MistakeCause = "bingo" | "points" | "leave" | "defence" | "endgame" | "phony" | "odds" | null;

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
  readonly exact?: null | boolean;
}

export interface MuteView {
  readonly muted: boolean;
}

export interface NamePlaceView {
  readonly league: string;
  readonly rank: number;
  readonly players: number;
  readonly beaten: number;
  readonly neighbours: readonly NeighbourView[];
}

export interface NameTile {
  readonly text: string;
  readonly value: null | number;
}

export interface NeighbourView {
  readonly id: number;
  readonly name: string;
  readonly team: string;
  readonly score: number;
}

export interface NewCardsRequest {
  readonly kind?: null | string;
  readonly length?: null | string;
  readonly rank?: null | string;
  readonly lexicon?: null | string;
}

export interface NewEntrant {
  readonly name?: null | string;
  readonly rating?: null | number;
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
  readonly rated?: null | boolean;
  readonly listed?: null | boolean;
  readonly opponent?: null | string;
}

export interface NewPasskeyRequest {
  readonly new_passkey?: null | PasskeyAnswer;
  readonly password?: null | string;
  readonly passkey?: null | PasskeyAnswer;
}

export interface NewPasswordRequest {
  readonly new_password?: null | string;
  readonly password?: null | string;
  readonly passkey?: null | PasskeyAnswer;
}

export interface NewRoomRequest {
  readonly lexicon?: null | string;
  readonly turn_seconds?: null | number;
  readonly pause_seconds?: null | number;
  readonly turns?: null | number;
}

export interface NewSignInView {
  readonly name: string;
  readonly token: string;
  readonly recovery_code?: null | string;
}

export interface NewTournamentRequest {
  readonly name?: null | string;
  readonly online?: null | boolean;
  readonly system?: null | string;
  readonly rounds?: null | number;
  readonly lexicon?: null | string;
  readonly round_seconds?: null | number;
  readonly break_seconds?: null | number;
  readonly show_up_seconds?: null | number;
  readonly challenges?: null | string;
  readonly clock_seconds?: null | number;
  readonly increment_seconds?: null | number;
  readonly overtime_seconds?: null | number;
  readonly turn_seconds?: null | number;
}

export interface OpponentView {
  readonly name: string;
  readonly account: boolean;
  readonly level: null | Level;
  readonly score: number;
}

export interface OtherSeatRequest {
  readonly seat?: null | number;
}

export interface PairingRequest {
  readonly player?: null | number;
  readonly opponent?: null | number;
  readonly bye_spread?: null | number;
  readonly release?: null | boolean;
}

export type PairingSystem = "swiss" | "round_robin" | "king_of_the_hill";

export interface PasskeyAnswer {
  readonly ceremony?: null | string;
  readonly credential?: unknown;
}

export interface PasskeyChallenge {
  readonly ceremony: string;
  readonly options: JsonElement;
}

export interface PasskeyCreationRequest {
  readonly name?: null | string;
}

export interface PasskeyView {
  readonly id: string;
  readonly device: string;
  readonly made_at: string;
}

export interface PlacementView {
  readonly square: string;
  readonly tile: string;
}

export interface PlayOnRequest {
  readonly level?: null | string;
  readonly move?: null | string;
  readonly tiles?: null | readonly PlacementView[];
}

export interface PlayView {
  readonly move: string;
  readonly score: number;
  readonly tiles: readonly PlacementView[];
}

export interface PlayedGame {
  readonly id: string;
  readonly seat: number;
  readonly mode: GameMode;
  readonly lexicon: string;
  readonly finished_at: string;
  readonly ending: EndingView;
  readonly rated: boolean;
  readonly listed: boolean;
  readonly outcome: null | GameOutcome;
  readonly score: number;
  readonly bingos: number;
  readonly best_word: null | string;
  readonly best_score: number;
  readonly opponents: readonly OpponentView[];
  readonly rating: null | RatingChangeView;
}

export interface PlayerHistoryView {
  readonly seasons: readonly PlayerSeasonView[];
  readonly warnings: readonly string[];
}

export interface PlayerReviewView {
  readonly turns: number;
  readonly judged: number;
  readonly best: number;
  readonly equity_lost: number;
  readonly missed_bingos: number;
  readonly costliest: readonly number[];
  readonly accuracy: null | number;
  readonly luck: null | number;
}

export interface PlayerSeasonView {
  readonly season: string;
  readonly teams: readonly string[];
  readonly score: number;
  readonly rank: number;
  readonly players: number;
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
  readonly account: boolean;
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
  readonly last_move?: null | string;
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

export interface ProfileView {
  readonly name: string;
  readonly games: number;
  readonly wins: number;
  readonly ratings: readonly RatingView[];
  readonly since: string;
}

export interface ProgrammeRequest {
  readonly system?: null | string;
  readonly rounds?: null | number;
  readonly takes_entries?: null | boolean;
}

export interface ProgressView {
  readonly games: readonly LessonView[];
  readonly advice: null | AdviceView;
  readonly puzzle_rating: null | number;
}

export interface Proof {
  readonly password?: null | string;
  readonly passkey?: null | PasskeyAnswer;
}

export interface PushKeyView {
  readonly public_key: string;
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

export type PuzzleTheme = "bingo" | "best" | "block" | "endgame" | null;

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

export interface QuestionView {
  readonly card: CardView;
  readonly tiles: readonly LetterView[];
  readonly words: readonly StudiedWordView[];
  readonly fault: null | string;
}

export interface QuizView {
  readonly tally: TallyView;
  readonly question: null | QuestionView;
  readonly due_in_seconds: number;
}

export interface RatingChangeView {
  readonly before: number;
  readonly after: number;
}

export interface RatingPoint {
  readonly at: string;
  readonly value: number;
}

export interface RatingView {
  readonly lexicon: string;
  readonly value: number;
  readonly deviation: number;
  readonly games: number;
  readonly settled: boolean;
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

export interface RecoveryRequest {
  readonly name?: null | string;
  readonly recovery_code?: null | string;
  readonly new_password?: null | string;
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
  | "unknown_words"
  | null;

export interface RenameRequest {
  readonly name: null | string;
}

export interface ReportRequest {
  readonly reason?: null | string;
  readonly seat?: null | number;
}

export interface ResultRequest {
  readonly score?: null | number;
  readonly opponent_score?: null | number;
  readonly outcome?: null | string;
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
  readonly story: readonly string[];
  readonly deciding: readonly number[];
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
  readonly grade: null | TurnGrade;
  readonly why: null | string;
  readonly cause: null | MistakeCause;
  readonly cost: null | number;
  readonly luck: null | number;
  readonly familiar: null | MoveView;
}

export interface ReviewSummaryView {
  readonly players: readonly PlayerReviewView[];
  readonly story: readonly string[];
  readonly deciding: readonly number[];
}

export interface ReviewedGameView {
  readonly title: null | string;
  readonly lexicon: string;
  readonly finished: boolean;
  readonly players: readonly RecordedPlayerView[];
  readonly warnings: readonly string[];
  readonly turns: readonly RecordedTurnView[];
  readonly equipment: EquipmentView;
}

export interface RoomJoinRequest {
  readonly name?: null | string;
}

export interface RoomPlaceView {
  readonly id: string;
  readonly name: string;
  readonly rank: number;
  readonly score: number;
  readonly share: number;
  readonly last: null | RoomPlayView;
}

export interface RoomPlayView {
  readonly move: string;
  readonly score: number;
}

export interface RoomResultsView {
  readonly ranking: readonly RoomPlaceView[];
  readonly turns: readonly RoomTurnView[];
  readonly your_plays: readonly RoomPlayView[];
}

export type RoomStatus = "waiting" | "playing" | "between" | "finished";

export interface RoomStepRequest {
  readonly turn?: null | number;
  readonly status?: null | string;
}

export interface RoomTurnView {
  readonly rack: readonly string[];
  readonly top: PuzzlePlayView;
  readonly tops: number;
}

export interface RoomView {
  readonly id: string;
  readonly revision: number;
  readonly status: RoomStatus;
  readonly lexicon: string;
  readonly turn: number;
  readonly turns: null | number;
  readonly turn_seconds: number;
  readonly board: string;
  readonly tiles: readonly PlacementView[];
  readonly rack: readonly string[];
  readonly last: null | RoomTurnView;
  readonly top_score: number;
  readonly players: number;
  readonly played: number;
  readonly ranking: readonly RoomPlaceView[];
  readonly clock_ms: null | number;
  readonly you: null | RoomPlaceView;
  readonly your_play: null | RoomPlayView;
  readonly host: boolean;
}

export interface RoundView {
  readonly number: number;
  readonly started: boolean;
  readonly complete: boolean;
  readonly clock_ms: null | number;
  readonly tables: readonly TableView[];
  readonly byes: readonly ByeView[];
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
  readonly rated: boolean;
  readonly listed: boolean;
  readonly invited: boolean;
}

export interface ScheduledView {
  readonly tally: TallyView;
  readonly due_in_seconds: number;
}

export interface ScorePoint {
  readonly at: string;
  readonly score: number;
  readonly games: number;
}

export interface ScoreReport {
  readonly by: number;
  readonly first_score: number;
  readonly second_score: number;
}

export interface ScoredNameView {
  readonly name: string;
  readonly score: number;
  readonly words: readonly (readonly NameTile[])[];
  readonly place: null | NamePlaceView;
  readonly pending: boolean;
}

export interface SearchRequest {
  readonly position?: null | string;
  readonly lexicon?: null | string;
  readonly time?: null | number;
}

export interface SeatRatingView {
  readonly seat: number;
  readonly value: null | number;
  readonly settled: boolean;
  readonly change: null | RatingChangeView;
}

export interface SeatRequest {
  readonly name?: null | string;
  readonly level?: null | string;
}

export interface SignInRequest {
  readonly name?: null | string;
  readonly password?: null | string;
  readonly passkey?: null | PasskeyAnswer;
}

export interface SignInView {
  readonly id: string;
  readonly device: string;
  readonly made_at: string;
  readonly current: boolean;
}

export interface SignUpRequest {
  readonly name?: null | string;
  readonly password?: null | string;
  readonly passkey?: null | PasskeyAnswer;
}

export interface SimulationView {
  readonly plays: readonly MoveView[];
}

export interface SkippedTeamView {
  readonly abbrev: string;
  readonly reason: string;
  readonly season?: null | string;
}

export interface SolverChangeView {
  readonly before: number;
  readonly after: number;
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
  readonly account: boolean;
}

export interface StudiedWordView {
  readonly word: string;
  readonly score: number;
  readonly front: readonly string[];
  readonly back: readonly string[];
  readonly probability: number;
  readonly rank: number;
}

export interface SubscriptionKeys {
  readonly p256dh: null | string;
  readonly auth: null | string;
}

export interface SubscriptionRequest {
  readonly endpoint?: null | string;
  readonly keys?: null | SubscriptionKeys;
}

export interface TableView {
  readonly number: number;
  readonly first: number;
  readonly second: number;
  readonly first_score: null | number;
  readonly second_score: null | number;
  readonly forfeit: Forfeit;
  readonly report: null | ScoreReport;
  readonly manual: boolean;
  readonly game: null | string;
}

export interface TallyView {
  readonly due: number;
  readonly new: number;
  readonly later: number;
}

export interface TeamHistoryView {
  readonly name: string;
  readonly seasons: readonly TeamSeasonView[];
}

export interface TeamSeasonView {
  readonly season: string;
  readonly rank: number;
  readonly total: number;
  readonly players: number;
  readonly avg: number;
  readonly status_indicator: string;
}

export interface TileCount {
  readonly tile: string;
  readonly count: number;
}

export interface TileGuessView {
  readonly tile: string;
  readonly expected: number;
  readonly prior: number;
}

export interface TopPlayView {
  readonly rack: readonly string[];
  readonly best: null | PlayView;
}

export interface TournamentNoteView {
  readonly at: string;
  readonly text: string;
}

export interface TournamentRulesView {
  readonly challenges: ChallengeRule;
  readonly clock_seconds: null | number;
  readonly increment_seconds: number;
  readonly overtime_seconds: null | number;
  readonly turn_seconds: null | number;
  readonly show_up_seconds: number;
}

export interface TournamentSummary {
  readonly id: string;
  readonly name: string;
  readonly online: boolean;
  readonly created_at: string;
  readonly director: boolean;
  readonly entered_as: null | string;
}

export interface TournamentView {
  readonly id: string;
  readonly revision: number;
  readonly name: string;
  readonly status: GameStatus;
  readonly online: boolean;
  readonly system: PairingSystem;
  readonly rounds: number;
  readonly paired: number;
  readonly takes_entries: boolean;
  readonly lexicon: string;
  readonly rules: null | TournamentRulesView;
  readonly standings: readonly EntrantView[];
  readonly round: null | RoundView;
  readonly you: null | number;
  readonly director: boolean;
}

export interface TryView {
  readonly solved: boolean;
  readonly message: string;
  readonly grade: null | TurnGrade;
  readonly answers: readonly MoveView[];
  readonly rating: null | SolverChangeView;
}

export type TurnGrade = "best" | "good" | "inaccuracy" | "mistake" | "blunder" | null;

export interface TurnRequest {
  readonly turn?: null | number;
  readonly move?: null | string;
  readonly tiles?: null | readonly PlacementView[];
}

export interface TurnReviewView {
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
  readonly grade: null | TurnGrade;
  readonly why: null | string;
  readonly cause: null | MistakeCause;
  readonly cost: null | number;
  readonly luck: null | number;
  readonly familiar: null | MoveView;
}

export interface UploadView {
  readonly id: string;
  readonly file: string;
  readonly title: string;
  readonly uploaded_at: string;
  readonly seat: null | number;
}

export interface WholeReviewView {
  readonly file: string;
  readonly game: ReviewedGameView;
  readonly reviews: readonly TurnReviewView[];
  readonly summary: ReviewSummaryView;
}

export interface WordView {
  readonly word: string;
  readonly score: number;
}
