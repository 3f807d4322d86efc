namespace Tilewright.Server.Storage;

/// <summary>A change to the database, which is made whole or not at all.</summary>
/// <param name="Key">What it changes, such as a game's id. Trouble with one key holds up no other.</param>
/// <param name="Statements">Its steps. Should one meet a duplicate key, the change is not made.</param>
internal sealed record Write(string Key, params IReadOnlyList<Statement> Statements)
{
    /// <summary>A first statement that must change a row, or the change is not made.</summary>
    public Statement? Guard { get; init; }

    /// <summary>Lines of text for the other servers, which they get once the change is made.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];
}

/// <summary>A write on its way. Its result is whether the change was made.</summary>
internal sealed class PendingWrite(Write write)
    : TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously)
{
    public Write Write => write;

    public long QueuedAtMs { get; } = Environment.TickCount64;
}
