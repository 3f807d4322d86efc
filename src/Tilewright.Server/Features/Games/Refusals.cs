using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>Says a match's refusals in HTTP.</summary>
internal static class Refusals
{
    public static ProblemException ExceptionFor(Refused refused) =>
        refused switch
        {
            { Rejection: { } rejection } => new(MoveProblem.Of(rejection)),
            { Kind: RefusalKind.UnreadableMove } => new(MoveProblem.BadNotation(refused.Message)),
            { Kind: RefusalKind.Incomplete } => new(400, refused.Message),
            { Kind: RefusalKind.NeedsAccount } => new(401, refused.Message),
            { Kind: RefusalKind.Forbidden } => new(403, refused.Message),
            _ => new(409, refused.Message),
        };
}
