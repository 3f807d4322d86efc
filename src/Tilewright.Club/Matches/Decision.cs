using System.Collections.Immutable;

namespace Tilewright.Club.Matches;

/// <summary>What a match makes of a command: <see cref="Applied"/> or <see cref="Refused"/>.</summary>
internal abstract record Decision;

/// <summary>The next match, and what happened. A harmless repeat gives the same match and no events.</summary>
internal sealed record Applied(Match Match, ImmutableArray<MatchEvent> Events) : Decision;

/// <summary>Nothing changed.</summary>
internal sealed record Refused(RefusalKind Kind, string Message) : Decision
{
    /// <summary>The engine's reason, for an illegal move.</summary>
    public Rejection? Rejection { get; init; }
}

internal enum RefusalKind
{
    /// <summary>The command lacks something.</summary>
    Incomplete,

    /// <summary>Only a player with an account may.</summary>
    NeedsAccount,

    /// <summary>The house rules never allow it.</summary>
    Forbidden,

    /// <summary>It does not fit where the match stands now.</summary>
    Conflict,

    UnreadableMove,

    IllegalMove,
}
