using Tilewright.Cli;

return App.Run(args, Terminal.OfProcess());
