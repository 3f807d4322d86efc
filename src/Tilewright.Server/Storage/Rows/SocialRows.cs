using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Rows;

/// <summary>A line of a game's chat.</summary>
internal sealed record MessageRow(string GameId, int Number, int Seat, string Text, DateTime SentAt);

/// <summary>A player's complaint to the operator about another seat, with the chat as it stood.</summary>
internal sealed record ReportRow(
    string GameId,
    int Seat,
    int ReportedSeat,
    string Reason,
    string Transcript,
    DateTime MadeAt
);

/// <summary>
/// The last offer that quick pairing made under some rules. Two who ask at once can't both replace it.
/// </summary>
internal sealed record PairingRow(string Rules, string GameId);

/// <summary>Where a browser takes Web Push messages, and the keys to encrypt them with.</summary>
internal sealed record PushSubscriptionRow(
    string EndpointHash,
    string PlayerId,
    string? SignInId,
    string Endpoint,
    string PublicKey,
    string AuthSecret,
    DateTime MadeAt
);

/// <summary>A key pair that the first server to need it made, and all share.</summary>
internal sealed record KeyPairRow(string Name, string PublicKey, string PrivateKey);

/// <summary>The keys and indexes of the tables by which players find and reach each other.</summary>
internal static class SocialTables
{
    public static void Configure(ModelBuilder model)
    {
        model.Entity<MessageRow>().HasKey(message => new { message.GameId, message.Number });
        model.Entity<MessageRow>().HasOne<GameRow>().WithMany().HasForeignKey(message => message.GameId);
        model
            .Entity<ReportRow>()
            .HasKey(report => new
            {
                report.GameId,
                report.Seat,
                report.ReportedSeat,
            });
        model.Entity<ReportRow>().HasOne<GameRow>().WithMany().HasForeignKey(report => report.GameId);
        model.Entity<PairingRow>().HasKey(pairing => pairing.Rules);
        model.Entity<PushSubscriptionRow>().HasKey(subscription => subscription.EndpointHash);
        model.Entity<PushSubscriptionRow>().HasIndex(subscription => subscription.PlayerId);
        model.Entity<KeyPairRow>().HasKey(pair => pair.Name);
    }
}
