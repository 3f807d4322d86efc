using System.CommandLine;
using Tilewright.Server.Benchmarks;

// Each run starts the given program, and any PostgreSQL, on loopback itself. It exits 1 if a target is missed.
var program = new Argument<FileInfo>("PROGRAM") { Description = "The built tilewright" }.AcceptExistingOnly();
var postgres = new Option<bool>("--postgres") { Description = "Use a private PostgreSQL cluster in place of SQLite" };
var games = Number("--games", "How many games are played at once", 1000);
var rate = Number("--rate", "How many turns a second to ask for", 510);
var seconds = Number("--seconds", "How long to measure, after half as long again to warm up", 30);
var servers = Number("--servers", "How many servers share PostgreSQL", 1);
var kills = Number("--kills", "How many times to kill a server", 50);
var disk = new Argument<DirectoryInfo>("FOLDER")
{
    Description = "An empty file system of up to 256 MB, which is filled",
}.AcceptExistingOnly();

var load = new Command("load", "Measure turns a second, and how soon the opponent sees each")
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
        return await new LoadRun(
            site,
            given.GetValue(games),
            given.GetValue(rate),
            TimeSpan.FromSeconds(given.GetValue(seconds))
        ).RunAsync(stop)
            ? 0
            : 1;
    }
);

var faults = new Command("faults", "Kill servers and PostgreSQL under load, and look for lost or doubled turns")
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

return await new RootCommand("Load and fault runs for Tilewright's server.") { load, faults, fullDisk, crowds }
    .Parse(args)
    .InvokeAsync();

static Option<int> Number(string name, string description, int usual) =>
    new(name) { Description = description, DefaultValueFactory = _ => usual };

Site Open(ParseResult given, int serversOnPostgres, string? folder = null) =>
    new(
        given.GetRequiredValue(program).FullName,
        given.GetValue(postgres),
        given.GetValue(postgres) ? serversOnPostgres : 1,
        folder
    );
