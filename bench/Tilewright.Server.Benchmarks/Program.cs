using System.CommandLine;
using Tilewright.Server.Benchmarks;

// Each run starts the given program, and any PostgreSQL, on loopback itself. It exits 1 if a target is missed.
var program = new Argument<FileInfo>("PROGRAM") { Description = "The built tilewright" }.AcceptExistingOnly();
var postgres = new Option<bool>("--postgres") { Description = "Use a private PostgreSQL cluster in place of SQLite" };
var games = Number("--games", "How many games are played at once", 1000);
var rate = Number("--rate", "How many turns a second to ask for at first", 1000);
var seconds = Number("--seconds", "How long to measure each rate", 10);
var servers = Number("--servers", "How many servers share PostgreSQL", 1);
var kills = Number("--kills", "How many times to kill a server", 500);
var disk = new Argument<DirectoryInfo>("FOLDER")
{
    Description = "An empty file system of up to 256 MB, which is filled",
}.AcceptExistingOnly();

var load = new Command("load", "Raise the turns a second until the opponent no longer sees them in time")
{
    program,
    postgres,
    games,
    rate,
    seconds,
    servers,
};
load.SetAction(
    async (given, stop) =>
    {
        using var site = Open(given, given.GetValue(servers));
        return await LoadOn(site, given).RaiseAsync(stop) ? 0 : 1;
    }
);

var lockedRow = new Command("locked-row", "Lock one game's row in PostgreSQL, and measure the others' turns")
{
    program,
    games,
    rate,
};
lockedRow.SetAction(
    async (given, stop) =>
    {
        using var site = new Site(given.GetRequiredValue(program).FullName, postgres: true, servers: 1, disk: null);
        return await LoadOn(site, given).LockAsync(stop) ? 0 : 1;
    }
);

var release = new Argument<FileInfo>("RELEASE")
{
    Description = "An earlier release's tilewright",
}.AcceptExistingOnly();
var stored = Number("--stored", "How many games the database holds", 100_000);
var upgrade = new Command("upgrade", "Time the upgrade of an earlier release's database, and compare its answers")
{
    program,
    release,
    postgres,
    stored,
};
upgrade.SetAction(
    async (given, stop) =>
    {
        using var site = new Site(
            given.GetRequiredValue(release).FullName,
            given.GetValue(postgres),
            servers: 1,
            disk: null
        );
        var run = new UpgradeRun(site, given.GetRequiredValue(program).FullName, given.GetValue(stored));
        return await run.RunAsync(stop) ? 0 : 1;
    }
);

var accounts = Number("--accounts", "How many accounts the database holds, with ten games for each", 100_000);
var profiles = new Command("profiles", "Time profiles, histories and the ladder in a large database, and then turns")
{
    program,
    postgres,
    accounts,
    games,
    rate,
    seconds,
};
profiles.SetAction(
    async (given, stop) =>
    {
        using var site = Open(given, serversOnPostgres: 1);
        var population = await Population.StoreAsync(site, given.GetValue(accounts), stop);
        bool isQuick = await new ProfileRun(site, population).RunAsync(stop);
        return await LoadOn(site, given).RaiseAsync(stop) && isQuick ? 0 : 1;
    }
);

var faults = new Command("faults", "Kill servers and PostgreSQL under load, and look for anything lost or doubled")
{
    program,
    postgres,
    kills,
};
faults.SetAction(
    async (given, stop) =>
    {
        using var site = Open(given, serversOnPostgres: 2);
        return await FaultRun.KillAsync(site, given.GetValue(kills), stop) ? 0 : 1;
    }
);

var fullDisk = new Command("full-disk", "Fill the database's disk under load, and look for damage")
{
    program,
    disk,
    postgres,
};
fullDisk.SetAction(
    async (given, stop) =>
    {
        string folder = given.GetRequiredValue(disk).FullName;
        if (new DriveInfo(folder).TotalSize > FaultRun.LargestDisk)
        {
            await Console.Error.WriteLineAsync(
                $"'{folder}' is on a file system of more than 256 MB. Mount a small one there."
            );
            return 2;
        }
        using var site = Open(given, serversOnPostgres: 1, folder);
        return await FaultRun.FillDiskAsync(site, folder, stop) ? 0 : 1;
    }
);

var crowds = new Command("crowds", "Send more at once than each of the server's lines holds") { program };
crowds.SetAction(
    async (given, stop) =>
    {
        using var site = Open(given, serversOnPostgres: 1);
        return await new CrowdRun(site).RunAsync(stop) ? 0 : 1;
    }
);

var players = Number("--players", "How many players take part", 500);
var pairing = new Command("pairing", "Time each round's pairing of a large Swiss tournament") { program, players };
pairing.SetAction(given => PairingRun.Run(given.GetRequiredValue(program).FullName, given.GetValue(players)) ? 0 : 1);

var turnSeconds = Number("--seconds", "How long a turn lasts, in which everyone must have played", 8);
var room = new Command("room", "Time a turn's result on its way to a whole room of Duplicate")
{
    program,
    postgres,
    players,
    turnSeconds,
};
room.SetAction(
    async (given, stop) =>
    {
        using var site = Open(given, serversOnPostgres: 2);
        return await new RoomRun(site, given.GetValue(players), given.GetValue(turnSeconds)).RunAsync(stop) ? 0 : 1;
    }
);

var starts = Number("--kills", "How many rounds to kill the server in", 40);
var roundKills = new Command("round-kills", "Kill the server as it starts a round, and look for a game made twice")
{
    program,
    postgres,
    starts,
};
roundKills.SetAction(
    async (given, stop) =>
    {
        using var site = Open(given, serversOnPostgres: 1);
        return await RoundKillRun.RunAsync(site, given.GetValue(starts), stop) ? 0 : 1;
    }
);

return await new RootCommand("Load and fault runs for Tilewright's server.")
{
    load,
    lockedRow,
    upgrade,
    profiles,
    faults,
    fullDisk,
    crowds,
    pairing,
    room,
    roundKills,
}
    .Parse(args)
    .InvokeAsync();

static Option<int> Number(string name, string description, int usual) =>
    new(name) { Description = description, DefaultValueFactory = _ => usual };

LoadRun LoadOn(Site site, ParseResult given) =>
    new(site, given.GetValue(games), given.GetValue(rate), TimeSpan.FromSeconds(given.GetValue(seconds)));

Site Open(ParseResult given, int serversOnPostgres, string? folder = null) =>
    new(
        given.GetRequiredValue(program).FullName,
        given.GetValue(postgres),
        given.GetValue(postgres) ? serversOnPostgres : 1,
        folder
    );
