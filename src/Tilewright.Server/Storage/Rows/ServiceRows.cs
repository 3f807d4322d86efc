namespace Tilewright.Server.Storage.Rows;

/// <summary>Work that is still to be done. A subject has at most one job of each kind.</summary>
/// <param name="Kind">Who does it.</param>
/// <param name="Subject">What it is about, such as a game's id.</param>
/// <param name="Version">Tells a job from the one that replaces it.</param>
/// <param name="DueMs">When any server may take it, in service time.</param>
/// <param name="IsLeased">Whether a server has taken it, and is given until then.</param>
/// <param name="Attempts">How many times in a row it was taken and not finished.</param>
internal sealed record JobRow(string Kind, string Subject, int Version, long DueMs, bool IsLeased, int Attempts);

/// <summary>The one row that says when a server last stored something, and for how long in all none did.</summary>
internal sealed record UptimeRow(int Id, long LastBeatMs, long DowntimeMs);
