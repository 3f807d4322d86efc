using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Tilewright.Server.Storage.Postgres;

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : Db(options)
{
    /// <summary>How <c>dotnet ef</c> finds the model.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
