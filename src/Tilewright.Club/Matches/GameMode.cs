namespace Tilewright.Club.Matches;

/// <summary>The kinds of game. They are stored by name.</summary>
internal enum GameMode
{
    Solitaire,

    /// <summary>Solitaire with the tile order that everyone gets that day.</summary>
    Daily,

    Computer,

    /// <summary>Two to four seats, which people take by a link and computers can fill.</summary>
    Friends,
}
