using System.CommandLine;
using Tilewright.Server;
using Tilewright.Server.Features.Games.Talk;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Cli;

/// <summary>
/// The operator's commands for accounts and reports. Only their <c>Run</c> and what it calls may use the server's
/// types.
/// </summary>
internal sealed class PlayersCommand : Command
{
    public PlayersCommand()
        : base("players", "Reset, rename, silence or ban an account, and read players' reports")
    {
        Add(new Reset());
        Add(new Rename());
        Add(new Silence());
        Add(new Ban());
        Add(new ListReports());
        Add(new Dismiss());
    }

    private static Argument<string> NameArgument() => new("NAME") { Description = "The account's name, in any case" };

    private abstract class OperatorCommand : TilewrightCommand
    {
        protected OperatorCommand(string name, string description, params string[] examples)
            : base(name, description, examples)
        {
            Add(DatabaseCommand.Connection);
            Add(CommonOptions.Json);
        }

        public override int Run(Invocation call)
        {
            try
            {
                var opening = OperatorTools.OpenAsync(call.DataFolder, DatabaseCommand.ConnectionOf(call));
                using var tools = opening.GetAwaiter().GetResult();
                RunAsync(call, tools).GetAwaiter().GetResult();
                return ExitCode.Success;
            }
            catch (ProblemException refusal)
            {
                throw new CommandException(refusal.Message);
            }
            catch (DatabaseSetupException problem)
            {
                throw new CommandException(problem.Message, ExitCode.Failed);
            }
            catch (Exception failure) when (Database.FaultIn(failure) is { } fault)
            {
                throw new CommandException($"The database can't be used: {fault.Message}", ExitCode.Failed);
            }
        }

        protected static void Say(Invocation call, JsonLine json, string text) =>
            call.Terminal.Output.WriteLine(call.WantsJson ? json.ToString() : text);

        protected abstract Task RunAsync(Invocation call, OperatorTools tools);
    }

    private sealed class Reset : OperatorCommand
    {
        private readonly Argument<string> name = NameArgument();

        public Reset()
            : base(
                "reset",
                "Remove an account's password, passkeys and sign-ins, and print a new recovery code",
                "players reset Ann"
            ) => Add(name);

        protected override async Task RunAsync(Invocation call, OperatorTools tools)
        {
            string code = RecoveryCode.New();
            var account = await tools.Accounts.ResetAsync(call.Get(name), code);
            Say(
                call,
                new JsonLine().Add("name", account.Name).Add("recovery_code", code),
                $"Give {Printable.Display(account.Name)} this recovery code, "
                    + $"which sets a new password at /account: {code}"
            );
        }
    }

    private sealed class Rename : OperatorCommand
    {
        private readonly Argument<string> name = NameArgument();
        private readonly Argument<string> newName = new("NEW_NAME") { Description = "What to call it from now on" };

        public Rename()
            : base("rename", "Change an account's name, in its games too", "players rename Ann 'Ann L'")
        {
            Add(name);
            Add(newName);
        }

        protected override async Task RunAsync(Invocation call, OperatorTools tools)
        {
            var account = await tools.Accounts.RenameAsync(call.Get(name), call.Get(newName));
            Say(
                call,
                new JsonLine().Add("name", account.Name),
                $"The account is now {Printable.Display(account.Name)}."
            );
        }
    }

    private sealed class Silence : OperatorCommand
    {
        private readonly Argument<string> name = NameArgument();
        private readonly Option<bool> undo = NewOption.Flag("--undo", "Let them chat again");

        public Silence()
            : base("silence", "Keep an account from chatting", "players silence Ann", "players silence Ann --undo")
        {
            Add(name);
            Add(undo);
        }

        protected override async Task RunAsync(Invocation call, OperatorTools tools)
        {
            var account = await tools.Accounts.SilenceAsync(call.Get(name), !call.Get(undo));
            Say(
                call,
                new JsonLine().Add("name", account.Name).Add("silenced", account.IsSilenced),
                $"{Printable.Display(account.Name)} {(account.IsSilenced ? "can no longer chat" : "can chat again")}."
            );
        }
    }

    private sealed class Ban : OperatorCommand
    {
        private readonly Argument<string> name = NameArgument();
        private readonly Option<bool> undo = NewOption.Flag("--undo", "Let them sign in again");

        public Ban()
            : base(
                "ban",
                "Sign an account out everywhere, and keep it out",
                "players ban Ann",
                "players ban Ann --undo"
            )
        {
            Add(name);
            Add(undo);
        }

        protected override async Task RunAsync(Invocation call, OperatorTools tools)
        {
            var account = await tools.Accounts.BanAsync(call.Get(name), !call.Get(undo));
            Say(
                call,
                new JsonLine().Add("name", account.Name).Add("banned", account.IsBanned),
                $"{Printable.Display(account.Name)} {(account.IsBanned ? "is banned" : "can sign in again")}."
            );
        }
    }

    private sealed class ListReports()
        : OperatorCommand("reports", "List the reports that wait, with their chat", "players reports")
    {
        protected override async Task RunAsync(Invocation call, OperatorTools tools)
        {
            var reports = await tools.Reports.ListAsync();
            if (reports.Count == 0 && !call.WantsJson)
                call.Terminal.Output.WriteLine("No report is waiting.");
            foreach (var report in reports)
                call.Terminal.Output.WriteLine(call.WantsJson ? Api.Serialize(report) : TextOf(report));
        }

        private static string TextOf(ReportView report)
        {
            string about = $"{Printable.Display(report.About)} ({(report.Account ? "an account" : "a guest")})";
            string[] lines =
            [
                $"{report.MadeAt:yyyy-MM-dd HH:mm} UTC, game {report.Game}: "
                    + $"{Printable.Display(report.By)} reports {about}",
                $"  Reason: {(report.Reason == "" ? "none given" : Printable.Display(report.Reason))}",
                .. report.Chat.Select(line => $"  > {Printable.Display(line)}"),
            ];
            return string.Join(Environment.NewLine, lines);
        }
    }

    private sealed class Dismiss : OperatorCommand
    {
        private readonly Argument<string> game = new("GAME") { Description = "The game's id, as 'reports' gives it" };

        public Dismiss()
            : base("dismiss", "Take a game's reports off the list", "players dismiss b7kq2mx9tdw4") => Add(game);

        protected override async Task RunAsync(Invocation call, OperatorTools tools)
        {
            await tools.Reports.DismissAsync(call.Get(game));
            Say(call, new JsonLine().Add("game", call.Get(game)), "Dismissed.");
        }
    }
}
