using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Rows;

/// <summary>Where a room's game of Duplicate stands. They are stored by name.</summary>
internal enum RoomStatus
{
    Waiting,

    /// <summary>A rack is on show, and plays are taken.</summary>
    Playing,

    /// <summary>The last turn's top play is on show.</summary>
    Between,

    Finished,
}

/// <summary>A game of Duplicate for any number of players.</summary>
internal sealed record RoomRow
{
    public required string Id { get; init; }

    /// <summary>How many times it, its players or their plays have changed.</summary>
    public int Revision { get; init; }

    public required string HostId { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required string WordListId { get; init; }

    public required string Layout { get; init; }

    public int TurnSeconds { get; init; }

    public int PauseSeconds { get; init; }

    /// <summary>After how many turns it ends, if before the tiles do.</summary>
    public int? MaxTurns { get; init; }

    public RoomStatus Status { get; init; }

    /// <summary>How many turns have closed.</summary>
    public int Turn { get; init; }

    /// <summary>When the turn closes or the next begins, in service time. With none it waits to be told.</summary>
    public long? DueMs { get; init; }
}

/// <summary>The rack that everyone gets on a turn, and the play that goes on the board when it closes.</summary>
internal sealed record RoomTurnRow(string RoomId, int Number, string Rack, string TopPlay, int TopScore);

/// <summary>Someone in a room. Its id stays the same when a guest signs in, and is no secret.</summary>
internal sealed record RoomPlayerRow(string Id, string RoomId, string PlayerId, string Name, DateTime JoinedAt);

internal sealed record RoomPlayRow(string RoomId, int Turn, string RoomPlayerId, string Move, int Score);

/// <summary>The keys and indexes of the tables of rooms.</summary>
internal static class RoomTables
{
    public static void Configure(ModelBuilder model)
    {
        var rooms = model.Entity<RoomRow>();
        rooms.HasIndex(room => room.HostId);
        rooms.HasOne<WordListRow>().WithMany().HasForeignKey(room => room.WordListId).OnDelete(DeleteBehavior.Restrict);
        rooms.HasMany<RoomTurnRow>().WithOne().HasForeignKey(turn => turn.RoomId);
        rooms.HasMany<RoomPlayerRow>().WithOne().HasForeignKey(player => player.RoomId);

        var players = model.Entity<RoomPlayerRow>();
        players.HasIndex(player => new { player.PlayerId, player.RoomId }).IsUnique();
        players.HasMany<RoomPlayRow>().WithOne().HasForeignKey(play => play.RoomPlayerId);

        model.Entity<RoomTurnRow>().HasKey(turn => new { turn.RoomId, turn.Number });
        model
            .Entity<RoomPlayRow>()
            .HasKey(play => new
            {
                play.RoomId,
                play.Turn,
                play.RoomPlayerId,
            });
    }
}
