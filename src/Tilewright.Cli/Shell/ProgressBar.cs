using Spectre.Console;

namespace Tilewright.Cli;

/// <summary>A progress bar on standard error, shown only to a person and gone when the work ends.</summary>
internal static class ProgressBar
{
    /// <summary>Runs work that reports how much of it is done, from 0 to 1.</summary>
    public static T Run<T>(Terminal terminal, string label, Func<Action<double>, T> work) =>
        terminal.ShowsProgress ? Show(label, work) : work(_ => { });

    private static T Show<T>(string label, Func<Action<double>, T> work) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new RemainingTimeColumn()
            )
            .Start(context =>
            {
                var task = context.AddTask(Markup.Escape(label), maxValue: 1);
                return work(done => task.Value = done);
            });
}
