using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>
/// What puzzles and turns to try again share: a position, the moves that are best in it, and hints at those.
/// </summary>
internal abstract class Poser(string id, GameRules rules, Position position, IReadOnlyList<Move> answers)
{
    public const int MaxHints = 3;

    protected GameRules Rules => rules;

    protected Position Position => position;

    protected Move Best => answers[0];

    protected IReadOnlyList<MoveView> AnswerViews =>
        [.. answers.Select(answer => MoveView.Of(new EndgameMove(answer, ScoreOf(answer))))];

    public abstract Task<ExerciseView> ShowAsync();

    /// <summary>Judges a move that the rules allow.</summary>
    public abstract Task<TryView> TryAsync(Move move);

    public abstract Task<TryView> GiveUpAsync();

    /// <summary>Each hint tells more: what the move makes, where it goes, and how it starts.</summary>
    public virtual Task<CueView> HintAsync(int number)
    {
        string tiles = Printable.Count(Best.Tiles.Count, "tile");
        var squares = Best is Play laid && number > 1 ? laid.Placements.Select(placed => $"{placed.Square}") : [];
        string text = (Best, number) switch
        {
            (Play, 1) => $"It uses {tiles} and scores {ScoreOf(Best)}.",
            (Play play, 2) => $"It goes in {play.Lane()}, on the marked squares.",
            (Play play, _) => $"The word starts with {play.MainWord()[0]}, and you lay {play.Tiles}.",
            (_, 1) => "It scores nothing.",
            (Exchange, 2) => $"Swap {tiles}.",
            (Exchange, _) => $"One of the tiles to swap is {Best.Tiles[^1]}.",
            _ => "It is best to wait.",
        };
        return Task.FromResult(new CueView(text, [.. squares], number == MaxHints));
    }

    /// <summary>What the rules make of a request's play, or null if it holds a pass or an exchange.</summary>
    public Verdict? Judge(MoveRequest request) =>
        Attempted(request) switch
        {
            WrittenMove(Play play) => position.Judge(rules, play),
            LooseTiles(var tiles) => position.Judge(rules, tiles),
            _ => null,
        };

    /// <exception cref="ProblemException">The rules refuse it.</exception>
    public Move Read(MoveRequest request) =>
        (Judge(request), Attempted(request)) switch
        {
            (Legal legal, _) => legal.Play,
            (Illegal(var reason), _) => throw new ProblemException(MoveProblem.Of(reason)),
            (_, WrittenMove(Pass pass)) => pass,
            (_, WrittenMove(Exchange)) when position.BagCount < GameRules.MinBagToExchange => throw Refusal(
                RejectionKind.BagTooSmall,
                $"An exchange needs {GameRules.MinBagToExchange} tiles in the bag."
            ),
            (_, WrittenMove(Exchange exchange)) => position.Rack.Contains(exchange.Tiles)
                ? exchange
                : throw Refusal(RejectionKind.NotOnRack, $"The rack does not hold {exchange.Tiles}."),
            _ => throw Refusal(RejectionKind.BadNotation, "Send a play, an exchange or a pass."),
        };

    protected bool IsAnswer(Move move) => answers.Any(answer => answer.IsSameOn(position.Board, move));

    protected int ScoreOf(Move move) =>
        move is Play play && position.Board.Judge(play) is Legal legal ? legal.Score : 0;

    protected string NameOf(Move move) =>
        move switch
        {
            Play play => $"{play.MainWord().Text.ToUpperInvariant()} for {ScoreOf(play)}",
            Exchange => $"to swap {move.Tiles}",
            _ => "to pass",
        };

    protected ExerciseView View(string title, string prompt) =>
        new(id, title, prompt, rules.Lexicon.Id)
        {
            Equipment = EquipmentView.Of(position.Board.Layout, rules.TileSet),
            Tiles = PlacementView.Of(position.Board),
            Rack = MoveView.TilesOf(position.Rack),
            OtherRack = position is { BagCount: 0, Racks.Count: 2 } ? MoveView.TilesOf(position.Unseen) : [],
            Scores = position.Scores,
            Bag = position.BagCount,
            Review = null,
            Turn = null,
            Theme = null,
            Rating = null,
            PlayerRating = null,
        };

    private static ProblemException Refusal(RejectionKind kind, string message) =>
        new(new MoveProblem(message, kind, [], []));

    private Attempt Attempted(MoveRequest request)
    {
        var (attempt, fault) = request.Read(rules.TileSet);
        return attempt ?? throw new ProblemException(MoveProblem.BadNotation(fault!));
    }
}
