namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Breaks things while games are played, and then compares what was stored with what was acknowledged.
/// </summary>
internal static class FaultRun
{
    public const long LargestDisk = 256 << 20;

    private const int KillsPerDatabaseCrash = 20;

    public static async Task<bool> KillAsync(Site site, int kills, CancellationToken stop)
    {
        var players = await BeginAsync(site, stop);
        int crashes = 0;
        for (int kill = 0; kill < kills; kill++)
        {
            await players.UntilMoreTurnsAsync(Random.Shared.Next(20, 120), stop);
            var victim = site.Servers[kill % site.Servers.Length];
            victim.Dispose();
            await victim.StartAsync(stop);
            if (site.Cluster is not { } cluster || kill % KillsPerDatabaseCrash != 0)
                continue;

            await players.UntilMoreTurnsAsync(50, stop);
            cluster.Crash();
            cluster.Start();
            crashes++;
        }
        Console.WriteLine(
            $"{site.Name}: {kills} kills of a server{(crashes == 0 ? "" : $", and {crashes} crashes of the database")}"
        );
        return await EndAsync(site, players, stop);
    }

    public static async Task<bool> FillDiskAsync(Site site, string folder, CancellationToken stop)
    {
        var players = await BeginAsync(site, stop);
        await players.UntilMoreTurnsAsync(50, stop);
        string ballast = Path.Combine(folder, Path.GetRandomFileName());
        try
        {
            await StubbornPlayers.UntilAsync(() => Fill(ballast) && !players.Refusals.IsEmpty, stop);
            await Task.Delay(TimeSpan.FromSeconds(2), stop);
        }
        finally
        {
            File.Delete(ballast);
        }
        Console.WriteLine($"{site.Name}: a full disk");
        foreach (var (message, count) in players.Refusals)
            Console.WriteLine($"  {count:N0} turns refused with {message}");
        bool wasClear = players.Refusals.Keys.Any(message => message.Contains("disk is full"));

        // The same server must take turns again, with no restart.
        await players.UntilMoreTurnsAsync(200, stop);
        return await EndAsync(site, players, stop) && wasClear;
    }

    private static async Task<StubbornPlayers> BeginAsync(Site site, CancellationToken stop)
    {
        await site.StartAsync(stop);
        var players = new StubbornPlayers(site);
        players.Start(stop);
        return players;
    }

    // The audit asks servers that have nothing in memory.
    private static async Task<bool> EndAsync(Site site, StubbornPlayers players, CancellationToken stop)
    {
        await players.FinishAsync(stop);
        foreach (var server in site.Servers)
            server.Dispose();
        await site.StartAsync(stop);
        return await players.AuditAsync(stop);
    }

    private static bool Fill(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.None, bufferSize: 0);
            for (var block = new byte[4096]; file.Length < LargestDisk; )
                file.Write(block);
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }
}
