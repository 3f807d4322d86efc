using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : Db(options)
{
    protected override bool IsDuplicate(Exception? failure) =>
        failure is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    /// <summary>How <c>dotnet ef</c> finds the model.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
