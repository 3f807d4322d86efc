using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Tests;

public sealed class SchedulerTests
{
    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task The_end_of_a_game_reaches_its_reader_through_failures_and_applies_once(Store store)
    {
        var reader = new Attempts();
        await using var server = await TestServer.Start(store, options =>
            options with
            {
                AddServices = reader.Register,
            }
        );
        var ann = await Player.Start(server, "solitaire");
        await ann.Play("-");
        await Eventually.Holds(async () => (await Jobs(server)) is [{ IsLeased: false }]);

        await server.Restart();
        await Eventually.Holds(async () =>
        {
            await server.Pass(1);
            return (await Jobs(server)).Count == 0;
        });
        Assert.Equal([ann.Id, ann.Id, ann.Id], reader.Subjects);
        Assert.Equal([new(ann.Id, 1)], await server.Service<Database>().RowsAsync<RevisionRow>(""));
    }

    [Fact]
    public async Task A_dead_servers_job_is_taken_by_one_other_when_its_lease_ends()
    {
        var reader = new Attempts { Failures = 0 };
        await using var first = await TestServer.Start(Store.Postgres, options =>
            options with
            {
                AddServices = reader.Register,
            }
        );
        await using var second = await TestServer.Start(options =>
            first.Options with
            {
                Urls = options.Urls,
                DataFolder = options.DataFolder,
            }
        );
        var leased = first.Service<Scheduler>().JobsFor(FollowUps.GameEnded, "game", 1).Single();
        await first.Service<Writer>().WriteAsync(new("game", Outbox.Add(leased)));

        await first.Pass(4);
        await first.Service<Scheduler>().RunAsync();
        Assert.Equal([leased], await Jobs(first));
        await first.Pass(1);
        await second.Service<ServiceClock>().RunAsync();
        await Task.WhenAll(first.Service<Scheduler>().RunAsync(), second.Service<Scheduler>().RunAsync());
        await Eventually.Holds(async () => (await Jobs(first)).Count == 0);
        Assert.Equal(["game"], reader.Subjects);
    }

    private static Task<List<JobRow>> Jobs(TestServer server) => server.Service<Database>().RowsAsync<JobRow>("");

    private sealed class Attempts
    {
        public int Failures { get; init; } = 2;

        public ConcurrentQueue<string> Subjects { get; } = [];

        public void Register(IServiceCollection services) =>
            services.AddSingleton(this).AddJob<Counter>("count", FollowUps.GameEnded);
    }

    /// <summary>Fails at first, and then makes its write twice.</summary>
    private sealed class Counter(Attempts attempts, Writer writer) : IJobHandler
    {
        public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
        {
            attempts.Subjects.Enqueue(job.Subject);
            if (attempts.Subjects.Count <= attempts.Failures)
                throw new InvalidOperationException("This failure is part of a test.");
            var count = new Write(job.Subject, RevisionRow.CountChange(job.Subject)) { Guard = Outbox.Complete(job) };
            await Task.WhenAll(writer.WriteAsync(count), writer.WriteAsync(count));
            return null;
        }
    }
}
