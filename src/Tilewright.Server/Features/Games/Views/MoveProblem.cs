using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>A move that the rules refuse.</summary>
internal sealed record MoveProblem(
    string Message,
    RejectionKind Reason,
    IReadOnlyList<string> Squares,
    IReadOnlyList<string> Words
) : Problem(StatusCodes.Status422UnprocessableEntity, Message)
{
    public static MoveProblem BadNotation(string message) => new(message, RejectionKind.BadNotation, [], []);

    public static MoveProblem Of(Rejection rejection) =>
        new(
            rejection.Message,
            rejection.Kind,
            [.. rejection.Squares.Select(square => square.ToString())],
            [.. rejection.Words.Select(word => word.Text)]
        );
}
