namespace Tilewright.Club.Tournaments;

/// <summary>A tournament can't do what was asked, or a file holds none. The message is for people.</summary>
internal sealed class TournamentException(string message) : Exception(message);
