using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using static SQLitePCL.raw;

namespace Tilewright.Server.Storage.Sqlite;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : Db(options)
{
    protected override bool IsDuplicate(Exception? failure) =>
        failure
            is SqliteException { SqliteExtendedErrorCode: SQLITE_CONSTRAINT_PRIMARYKEY or SQLITE_CONSTRAINT_UNIQUE };

    /// <summary>How <c>dotnet ef</c> finds the model.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
