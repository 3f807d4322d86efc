namespace Tilewright.Server;

/// <summary>The kinds of game. They are stored by name.</summary>
internal enum GameMode
{
    Solitaire,

    /// <summary>Solitaire with the tile order that everyone gets that day.</summary>
    Daily,
}
