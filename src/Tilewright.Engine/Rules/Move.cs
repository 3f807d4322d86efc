using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// What a player does with a turn. The set is closed: <see cref="Play"/>, <see cref="Exchange"/>, <see cref="Pass"/>,
/// <see cref="Challenge"/> or <see cref="Resignation"/>.
/// </summary>
[JsonConverter(typeof(NotationJsonConverter<Move>))]
public abstract record Move : INotation<Move>
{
    private protected Move() { }

    /// <summary>The pass.</summary>
    public static Pass Pass { get; } = new();

    /// <summary>The tiles that leave the rack.</summary>
    public virtual Rack Tiles => [];

    TileSet INotation<Move>.TileSet => Alphabet;

    internal virtual TileSet Alphabet => Tiles.TileSet;

    /// <summary>
    /// Reads <c>8D WORD</c> (across), <c>D8 WORD</c> (down), <c>-ABC</c>, <c>-</c>, <c>challenge</c> or <c>resign</c>.
    /// In a play, lower case is a blank, and letters already on the board may be in parentheses, dots, or spelled out.
    /// </summary>
    public static ParseResult<Move> Read(string text, TileSet? tileSet = null) =>
        MoveFormat.Read(text, tileSet ?? TileSet.English);

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">The text is no move.</exception>
    public static Move Parse(string text, TileSet? tileSet = null) => Read(text, tileSet).Value;

    /// <summary>Reads a move in English tiles, if the text is one.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out Move? move) =>
        Read(text ?? "").TryGetValue(out move);

    string? INotation<Move>.Format(string format) =>
        format != "gcg" ? null
        : this is Play play ? MoveFormat.Write(play, dots: true)
        : ToString();
}

/// <summary>Swaps tiles for new ones from the bag.</summary>
/// <param name="Tiles">The tiles that go back.</param>
[JsonConverter(typeof(MoveJsonConverter<Exchange>))]
public sealed record Exchange(Rack Tiles) : Move
{
    /// <summary>The tiles that go back.</summary>
    public override Rack Tiles { get; } = Tiles;

    /// <summary>A dash and the tiles: <c>-ABC</c>.</summary>
    public override string ToString() => $"-{Tiles}";
}

/// <summary>Gives up the turn.</summary>
[JsonConverter(typeof(MoveJsonConverter<Pass>))]
public sealed record Pass : Move
{
    /// <summary>A dash.</summary>
    public override string ToString() => "-";
}

/// <summary>Disputes the words of the play just made.</summary>
[JsonConverter(typeof(MoveJsonConverter<Challenge>))]
public sealed record Challenge : Move
{
    /// <summary>The word <c>challenge</c>.</summary>
    public override string ToString() => "challenge";
}

/// <summary>Leaves the game.</summary>
[JsonConverter(typeof(MoveJsonConverter<Resignation>))]
public sealed record Resignation : Move
{
    /// <summary>The word <c>resign</c>.</summary>
    public override string ToString() => "resign";
}
