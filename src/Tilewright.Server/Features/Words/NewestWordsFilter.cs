using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Words;

/// <summary>
/// Where servers share a database, makes a word that one has just added or removed show on all the others.
/// </summary>
internal sealed class NewestWordsFilter(ServerWords vocabulary) : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            await vocabulary.CatchUpAsync();
        }
        catch (Exception failure) when (Database.FaultIn(failure) is not null)
        {
            // While the database is away nobody can change the words, so those in memory are the best answer.
        }
        return await next(context);
    }
}
