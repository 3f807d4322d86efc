namespace Tilewright.Server.Hosting;

/// <summary>The server can't start. The message is one line that names the cause and the place.</summary>
internal sealed class ServerStartException(string message, Exception? cause = null) : Exception(message, cause);
