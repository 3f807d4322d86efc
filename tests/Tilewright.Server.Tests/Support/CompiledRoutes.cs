using System.Collections.Concurrent;
using Microsoft.AspNetCore.Routing;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

/// <summary>
/// Spares a server the compiling of its routes, which is most of its start. They can be shared because each handler
/// takes its services from the request.
/// </summary>
internal static class CompiledRoutes
{
    // The word routes have one more filter on PostgreSQL.
    private static readonly ConcurrentDictionary<Store, EndpointDataSource> ByStore = [];

    public static void Share(IEndpointRouteBuilder routes, ServerOptions options)
    {
        var store = options.Database is null ? Store.Sqlite : Store.Postgres;
        var compiled = ByStore.GetOrAdd(store, _ => Compile(routes));
        routes.DataSources.Clear();
        routes.DataSources.Add(compiled);
    }

    private static DefaultEndpointDataSource Compile(IEndpointRouteBuilder routes) =>
        new(routes.DataSources.SelectMany(source => source.Endpoints));
}
