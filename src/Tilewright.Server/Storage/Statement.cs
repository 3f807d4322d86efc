using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace Tilewright.Server.Storage;

/// <summary>Plain SQL that suits both databases, with its values.</summary>
internal sealed record Statement(string Sql, params (string Name, object? Value)[] Values)
{
    /// <summary>Runs statements in a transaction, in one round trip where there is a network to cross.</summary>
    /// <returns>For each, whether it changed a row.</returns>
    public static bool[] RunAll(Db db, IReadOnlyList<Statement> statements)
    {
        var connection = db.Database.GetDbConnection();
        var transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        if (statements.Count == 0 || !connection.CanCreateBatch)
            return [.. statements.Select(RunAlone)];

        using var batch = connection.CreateBatch();
        batch.Transaction = transaction;
        foreach (var statement in statements)
        {
            var command = batch.CreateBatchCommand();
            command.CommandText = statement.Sql;
            statement.AddValues(command.Parameters, command.CreateParameter);
            batch.BatchCommands.Add(command);
        }
        batch.ExecuteNonQuery();
        return [.. batch.BatchCommands.Select(command => command.RecordsAffected > 0)];

        bool RunAlone(Statement statement)
        {
            using var command = statement.ToCommand(connection);
            command.Transaction = transaction;
            return command.ExecuteNonQuery() > 0;
        }
    }

    public DbCommand ToCommand(DbConnection connection)
    {
        var command = connection.CreateCommand();
        command.CommandText = Sql;
        AddValues(command.Parameters, command.CreateParameter);
        return command;
    }

    private void AddValues(DbParameterCollection parameters, Func<DbParameter> create)
    {
        foreach (var (name, value) in Values)
        {
            var parameter = create();
            parameter.ParameterName = name;
            parameter.Value = value ?? DBNull.Value;
            parameters.Add(parameter);
        }
    }
}
