using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Tilewright.Server.Storage.Sqlite;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : Db(options)
{
    /// <summary>How <c>dotnet ef</c> finds the model.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
