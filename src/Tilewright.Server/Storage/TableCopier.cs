using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Tilewright.Server.Storage;

/// <summary>
/// Copies every table that a migration's own model has, so that a database of an earlier release is copied as it is,
/// and no table that is added later can be missed.
/// </summary>
internal static class TableCopier
{
    private const int RowsAtOnce = 1000;

    /// <summary>The tables as they were after a migration, each behind those that it refers to.</summary>
    public static List<IEntityType> TablesAt(Db db, string migrationId)
    {
        var migrations = db.GetService<IMigrationsAssembly>();
        var migration = migrations.CreateMigration(migrations.Migrations[migrationId], db.Database.ProviderName!);
        List<IEntityType> ordered = [];
        foreach (var table in migration.TargetModel.GetEntityTypes())
            Visit(table);
        return ordered;

        void Visit(IEntityType table)
        {
            foreach (var key in table.GetForeignKeys().Where(key => key.PrincipalEntityType != table))
                Visit(key.PrincipalEntityType);
            if (!ordered.Contains(table))
                ordered.Add(table);
        }
    }

    /// <summary>
    /// Copies one table between two open transactions. A row takes the place of one with the same key.
    /// </summary>
    /// <returns>How many rows it has.</returns>
    public static int Copy(IEntityType table, DbTransaction from, Database target, DbTransaction to)
    {
        string name = table.GetTableName()!;
        string[] columns = [.. table.GetProperties().Select(column => column.Name)];
        string keys = Columns.List(table.FindPrimaryKey()!.Properties.Select(column => column.Name));
        string replacements = string.Join(", ", columns.Select(column => $"\"{column}\" = EXCLUDED.\"{column}\""));
        string upsert = $"{Columns.InsertInto(name, columns)} ON CONFLICT ({keys}) DO UPDATE SET {replacements}";

        int count = 0;
        foreach (var rows in ReadAll(table, Columns.SelectFrom(name, columns), from).Chunk(RowsAtOnce))
        {
            target.RunForEach(upsert, rows, to);
            count += rows.Length;
        }
        return count;
    }

    private static IEnumerable<object?[]> ReadAll(IEntityType table, string select, DbTransaction from)
    {
        var readers = table.GetProperties().Select(column => Columns.ReaderOf(column.ClrType)).ToArray();
        using var command = from.Connection!.CreateCommand();
        command.CommandText = select;
        command.CommandTimeout = 0;
        using var row = command.ExecuteReader();
        while (row.Read())
            yield return [.. readers.Select((read, column) => read(row, column))];
    }
}
