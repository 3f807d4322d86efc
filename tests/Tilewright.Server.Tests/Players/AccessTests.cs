using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;

namespace Tilewright.Server.Tests;

/// <summary>Who may call what. A route that is added to the server must be added here.</summary>
public sealed class AccessTests
{
    private const string AdminToken = "the operator's token";

    // The owner has an account, the seat to move in {id}, a seat in {over} and {waiting}, and today's hidden {daily}.
    // Another player has an account and no seat. A guest has only a cookie. The operator has TILEWRIGHT_ADMIN_TOKEN.
    // A row has the statuses that guest, other, owner and operator get, then the route, and any path or body of its
    // own. The league has no service to fetch from here, and a 400 is for an empty body: neither depends on who asks.
    private const string Table = """
        200 200 200 200 GET /
        200 200 200 200 GET /health
        200 200 200 200 HEAD /health
        200 200 200 200 GET /health/live
        200 200 200 200 HEAD /health/live
        200 200 200 200 GET /assets/{version}/{**name} /assets/any/site.css
        200 200 200 200 GET /manifest.webmanifest
        200 200 200 200 GET /service-worker.js
        200 200 200 200 GET /offline
        200 200 200 200 GET /openapi/{documentName}.json /openapi/v1.json
        200 200 200 200 GET /docs
        200 200 200 200 GET /docs/v1
        200 200 200 200 GET /words
        200 200 200 200 GET /judge
        200 200 200 200 GET /quiz
        200 200 200 200 GET /solver
        200 200 200 200 GET /review
        403 403 409 403 GET /reviews/{id} /reviews/{daily}
        200 200 200 200 GET /practice
        200 200 200 200 GET /practice/{id}
        200 200 200 200 GET /progress
        200 200 200 200 GET /puzzle
        200 200 200 200 GET /leaderboard
        200 200 200 200 GET /ladder
        200 200 200 200 GET /lobby
        200 200 200 200 GET /account
        200 200 200 200 GET /me
        200 200 200 200 GET /players/{name}
        503 503 503 503 GET /league
        200 200 200 200 GET /league/progress
        503 503 503 503 GET /league/report
        503 503 503 503 GET /league/compare
        503 503 503 503 GET /league/teams/{team} /league/teams/TOR
        503 503 503 503 GET /league/players/{id} /league/players/1
        200 200 200 200 GET /league/name
        503 503 503 503 GET /api/v1/league
        503 503 503 503 GET /api/v1/league/players
        503 503 503 503 GET /api/v1/league/history
        503 503 503 503 GET /api/v1/league/players/{id}/history /api/v1/league/players/1/history
        200 200 200 200 GET /api/v1/league/names /api/v1/league/names?name=Ann
        400 400 400 400 POST /api/v1/league/sheets
        200 200 200 200 GET /games/{id}
        303 303 303 303 POST /games form
        303 303 303 303 POST /games/{id}/seats /games/{waiting}/seats form
        200 200 200 200 GET /api/v1/score /api/v1/score?l=cat
        200 200 200 200 GET /api/v1/score/{l} /api/v1/score/cat
        200 200 200 200 GET /api/v1/matches /api/v1/matches?pattern=cat
        200 200 200 200 GET /api/v1/matches/{letters}
        200 200 200 200 GET /api/v1/word/{word}
        200 200 200 200 GET /api/v1/words/{word}
        200 200 200 200 GET /api/v1/definitions/{word}
        401 403 403 201 POST /api/v1/word/{word} /api/v1/word/zzx
        401 403 403 201 POST /api/v1/words/{word} /api/v1/words/zzy
        401 403 403 204 DELETE /api/v1/word/{word} /api/v1/word/zzx
        401 403 403 204 DELETE /api/v1/words/{word} /api/v1/words/zzy
        200 200 200 200 GET /api/v1/judge /api/v1/judge?words=cat
        200 200 200 200 GET /api/v1/alphagrams /api/v1/alphagrams?length=2
        200 200 200 200 GET /api/v1/alphagrams/{letters}
        200 200 200 200 GET /api/v1/lexicons
        200 200 200 200 POST /api/v1/analysis/plays
        400 400 400 400 POST /api/v1/analysis/simulation
        400 400 400 400 POST /api/v1/analysis/endgame
        400 400 400 400 POST /api/v1/analysis/inference
        400 400 400 400 POST /api/v1/reviews
        403 403 409 403 GET /api/v1/reviews/{id} /api/v1/reviews/{daily}
        403 403 409 403 GET /api/v1/games/{id}/review /api/v1/games/{daily}/review
        200 200 200 401 GET /api/v1/me/uploads
        400 400 400 401 POST /api/v1/me/uploads
        404 404 204 401 PUT /api/v1/me/uploads/{id}/seat /api/v1/me/uploads/{upload}/seat {"seat":0}
        404 404 204 401 DELETE /api/v1/me/uploads/{id} /api/v1/me/uploads/{upload}
        200 200 200 401 GET /api/v1/me/progress
        200 200 200 401 GET /api/v1/me/cards
        200 200 200 401 POST /api/v1/me/cards {"kind":"twos"}
        204 204 204 401 DELETE /api/v1/me/cards /api/v1/me/cards?lexicon=default&letters=A
        200 200 200 401 GET /api/v1/me/cards/next
        400 400 400 401 POST /api/v1/me/cards/answers
        400 400 400 401 POST /api/v1/me/cards/imports
        400 400 400 400 GET /api/v1/exercises/next /api/v1/exercises/next?theme=none
        403 403 409 403 GET /api/v1/exercises/{id} /api/v1/exercises/{daily}-1
        403 403 409 403 POST /api/v1/exercises/{id}/previews /api/v1/exercises/{daily}-1/previews
        403 403 409 403 POST /api/v1/exercises/{id}/hints /api/v1/exercises/{daily}-1/hints {"number":1}
        403 403 409 403 POST /api/v1/exercises/{id}/tries /api/v1/exercises/{daily}-1/tries
        403 403 409 403 POST /api/v1/exercises/{id}/answer /api/v1/exercises/{daily}-1/answer
        403 403 409 403 POST /api/v1/exercises/{id}/games /api/v1/exercises/{daily}-1/games
        201 201 201 201 POST /api/v1/accounts {"name":"{new}","password":"{password}"}
        201 201 201 201 POST /api/v1/sign-ins {"name":"{name}","password":"{password}"}
        401 401 401 401 POST /api/v1/recoveries {"name":"{name}","new_password":"{password}"}
        401 200 200 401 POST /api/v1/passkeys/creation-options
        200 200 200 200 POST /api/v1/passkeys/request-options
        401 204 204 401 DELETE /api/v1/sign-ins/current
        401 404 204 401 DELETE /api/v1/sign-ins/{id} /api/v1/sign-ins/{sign-in}
        401 200 200 401 GET /api/v1/accounts/me
        401 200 200 401 GET /api/v1/accounts/me/export
        401 204 204 401 DELETE /api/v1/accounts/me {"password":"{password}"}
        401 204 204 401 PUT /api/v1/accounts/me/password {"password":"{password}","new_password":"{new}"}
        401 400 400 401 POST /api/v1/accounts/me/passkeys {"password":"{password}"}
        401 404 404 401 DELETE /api/v1/accounts/me/passkeys/{id} {"password":"{password}"}
        200 200 200 401 GET /api/v1/blocks
        204 204 400 401 POST /api/v1/blocks {"name":"{name}"}
        404 404 204 401 DELETE /api/v1/blocks/{id} /api/v1/blocks/{block}
        200 200 200 200 GET /api/v1/games
        401 201 201 401 POST /api/v1/games {"mode":"friends","rated":true}
        200 200 200 200 GET /api/v1/games/{id}
        200 200 200 200 GET /api/v1/games/{id}/events
        200 200 200 200 GET /api/v1/games/{id}/invitation
        200 200 200 200 GET /api/v1/games/{id}/ratings
        403 403 200 403 GET /api/v1/games/{id}/record /api/v1/games/{daily}/record
        403 403 409 403 GET /api/v1/games/{id}/top-plays /api/v1/games/{daily}/top-plays
        403 403 200 403 POST /api/v1/games/{id}/turns {"turn":0,"move":"-"}
        403 403 200 403 POST /api/v1/games/{id}/previews {"move":"8H CAT"}
        403 403 200 403 POST /api/v1/games/{id}/hints
        403 403 200 403 POST /api/v1/games/{id}/rematch /api/v1/games/{over}/rematch
        403 403 201 403 POST /api/v1/games/{id}/seats /api/v1/games/{waiting}/seats {"level":"club"}
        403 403 200 403 PUT /api/v1/games/{id}/seats/mine
        403 403 403 403 PATCH /api/v1/games/{id}/seats/mine {"name":"Bob"}
        403 403 200 403 POST /api/v1/games/{id}/seats/mine/link
        403 403 200 403 POST /api/v1/games/{id}/seats/mine/browsers
        403 403 200 403 GET /api/v1/games/{id}/messages
        403 403 201 403 POST /api/v1/games/{id}/messages {"text":"Hello"}
        403 403 200 403 GET /api/v1/games/{id}/mute
        403 403 200 403 PUT /api/v1/games/{id}/mute {"muted":true}
        403 403 204 403 POST /api/v1/games/{id}/blocks {"seat":1}
        403 403 204 403 POST /api/v1/games/{id}/reports {"seat":1}
        200 200 200 200 GET /api/v1/puzzles/{day}
        200 200 200 200 POST /api/v1/puzzles/{day}/previews {"move":"-"}
        200 200 200 200 POST /api/v1/puzzles/{day}/turns {"turn":0,"move":"-"}
        200 200 200 200 GET /api/v1/leaderboard
        200 200 200 200 GET /api/v1/leaderboard/events
        200 200 200 200 GET /api/v1/me
        200 200 200 401 GET /api/v1/me/games
        200 200 200 401 GET /api/v1/me/figures
        200 200 200 401 GET /api/v1/me/records
        200 200 200 200 GET /api/v1/players/{name}
        200 200 200 200 GET /api/v1/players/{name}/games
        200 200 200 200 GET /api/v1/players/{name}/figures
        200 200 200 200 GET /api/v1/ladder
        200 200 200 200 GET /api/v1/levels
        200 200 200 200 GET /api/v1/open-games
        200 200 200 200 GET /api/v1/lobby
        200 200 200 200 GET /api/v1/lobby/events
        401 201 201 401 POST /api/v1/pairings {"rated":true}
        200 200 200 200 GET /club
        200 200 200 200 GET /tournaments/{id} /tournaments/{event-id}
        200 200 200 200 GET /tournaments/{id}/screen /tournaments/{event-id}/screen
        200 200 200 401 GET /api/v1/tournaments
        201 201 201 201 POST /api/v1/tournaments
        201 201 201 201 POST /api/v1/tournaments/imports Ann 1500
        200 200 200 200 GET /api/v1/tournaments/{id} /{event}
        200 200 200 200 GET /api/v1/tournaments/{id}/events /{event}/events
        200 200 200 200 GET /api/v1/tournaments/{id}/invitation /{event}/invitation
        200 200 200 200 GET /api/v1/tournaments/{id}/rounds/{round} /{event}/rounds/1
        200 200 200 200 GET /api/v1/tournaments/{id}/record /{event}/record
        200 200 200 200 GET /api/v1/tournaments/{id}/tsh /{event}/tsh
        200 200 200 200 GET /api/v1/tournaments/{id}/csv /{event}/csv
        403 403 200 401 PATCH /api/v1/tournaments/{id} /{event}
        200 200 200 200 POST /api/v1/tournaments/{id}/players /{event}/players {"name":"{new}"}
        403 403 200 401 POST /api/v1/tournaments/{id}/entries /{event}/entries {"players":[]}
        403 403 200 401 PATCH /api/v1/tournaments/{id}/players/{player} /{event}/players/1
        403 403 200 401 PUT /api/v1/tournaments/{id}/rounds/{round} /{event}/rounds/1
        403 403 200 401 POST /api/v1/tournaments/{id}/rounds/{round}/start /{event}/rounds/1/start
        403 403 200 401 POST /api/v1/tournaments/{id}/rounds/{round}/pairings /{event}/rounds/1/pairings
        403 403 400 401 PUT /api/v1/tournaments/{id}/rounds/{round}/results/{player} /{event}/rounds/1/results/1
        200 200 200 200 GET /rooms/{id} /rooms/{room}
        201 201 201 201 POST /api/v1/rooms
        200 200 200 200 GET /api/v1/rooms/{id} /api/v1/rooms/{room}
        200 200 200 200 GET /api/v1/rooms/{id}/events /api/v1/rooms/{room}/events
        200 200 200 200 GET /api/v1/rooms/{id}/invitation /api/v1/rooms/{room}/invitation
        200 200 200 200 GET /api/v1/rooms/{id}/results /api/v1/rooms/{room}/results
        200 200 200 200 POST /api/v1/rooms/{id}/players /api/v1/rooms/{room}/players
        403 403 200 401 DELETE /api/v1/rooms/{id}/players/{player} /api/v1/rooms/{room}/players/{player}
        403 403 200 401 POST /api/v1/rooms/{id}/steps /api/v1/rooms/{room}/steps {"turn":0,"status":"playing"}
        403 403 200 401 POST /api/v1/rooms/{id}/end /api/v1/rooms/{room}/end
        403 403 200 401 POST /api/v1/rooms/{id}/previews /api/v1/rooms/{room}/previews {"turn":0,"move":"-"}
        403 403 200 401 POST /api/v1/rooms/{id}/plays /api/v1/rooms/{room}/plays {"turn":0,"move":"-"}
        200 200 200 200 GET /api/v1/push/key
        400 400 400 401 PUT /api/v1/push/subscription
        204 204 204 401 DELETE /api/v1/push/subscription
        """;

    private static readonly string[][] Rows = [.. Table.Split('\n').Select(row => row.Split(' ', 8))];

    private int names;

    [Fact]
    public async Task Every_route_is_in_the_table()
    {
        await using var server = await TestServer.Start();
        var routes =
            from endpoint in server.Service<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>()
            from method in endpoint.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods
            select $"{method} /{endpoint.RoutePattern.RawText!.Trim('/')}";

        var listed = Rows.Select(row => $"{row[4]} {row[5]}");
        Assert.Equal("", string.Join('\n', routes.Except(listed).Concat(listed.Except(routes))));
    }

    [Fact]
    public async Task Each_caller_gets_what_the_table_says()
    {
        await using var server = await Member.StartServer(configure: options =>
            options with
            {
                AdminToken = AdminToken,
                PublicUrl = new("https://words.example.org"),
                OpenLexicon = () => Lexicon.English,
            }
        );
        List<string> wrong = [];
        foreach (string[] row in Rows)
        {
            var (owner, values) = await SetTheScene(server);
            if (row is [_, _, _, _, _, _, var path, ..] && path.Contains("{upload}"))
                values["upload"] = (await owner.Upload("/me/uploads", Studies.Record)).Pick("id");
            if (row[5].Contains("/tournaments/") || row[5].Contains("/rooms/"))
                await AddClubNight(owner, values);
            var other = await Member.SignUp(server, NewName());
            (string, string)[] callers =
            [
                Member.Guest(server).Header,
                other.Header,
                owner.Header,
                ("Authorization", $"Bearer {AdminToken}"),
            ];
            List<int> statuses = [];
            foreach (var caller in callers)
                statuses.Add(await Call(server, row, values, caller));
            if (string.Join(' ', statuses) != string.Join(' ', row[..4]))
                wrong.Add($"{string.Join(' ', statuses)} {row[4]} {row[5]}");
        }
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private async Task<int> Call(
        TestServer server,
        string[] row,
        Dictionary<string, string> values,
        (string, string) caller
    )
    {
        values["new"] = NewName();
        string Fill(string text) => Regex.Replace(text, @"\{([a-z-]+)\}", place => values[place.Groups[1].Value]);

        bool hasPath = row is [_, _, _, _, _, _, ['/', ..], ..];
        string body = string.Join(' ', row[(hasPath ? 7 : 6)..]);
        using HttpContent? content = (row[4], body) switch
        {
            ("GET" or "HEAD", _) => null,
            (_, "form") => new FormUrlEncodedContent([new("name", "Gus")]),
            _ => new StringContent(body == "" ? "{}" : Fill(body), Encoding.UTF8, "application/json"),
        };
        using var response = await server.Open(row[4], Fill(row[hasPath ? 6 : 5]), content, caller);
        return (int)response.StatusCode;
    }

    private async Task<(Member Owner, Dictionary<string, string> Values)> SetTheScene(TestServer server)
    {
        var owner = await Member.SignUp(server, NewName());
        var opponent = Member.Guest(server);
        string over = await owner.Play(opponent);
        await opponent.Move(over, "resign");
        await owner.Post("/blocks", new { name = (await Member.SignUp(server, NewName())).Name });
        Dictionary<string, string> values = new()
        {
            ["id"] = Path.GetFileName(await owner.Play(opponent)),
            ["over"] = Path.GetFileName(over),
            ["waiting"] = Path.GetFileName(await owner.Host(new { mode = "friends", seats = 4 })),
            ["daily"] = Path.GetFileName(await owner.Host(new { mode = "daily" })),
            ["sign-in"] = (await owner.Get("/accounts/me"))["sign_ins"][0].Pick("id"),
            ["block"] = (await owner.Get("/blocks")).Json[0].Pick("id"),
            ["name"] = owner.Name,
            ["password"] = Member.Password,
            ["word"] = "cat",
            ["letters"] = "cat",
            ["day"] = "today",
        };
        return (owner, values);
    }

    /// <summary>
    /// The owner directs a tournament in its first round, and hosts and plays in a room at its first rack.
    /// </summary>
    private static async Task AddClubNight(Member owner, Dictionary<string, string> values)
    {
        values["event-id"] = (await owner.Post("/tournaments")).Pick("id");
        await owner.Post(
            $"/tournaments/{values["event-id"]}/entries",
            new { players = new[] { new { name = "A" }, new { name = "B" } } }
        );
        await owner.Send("PUT", $"/tournaments/{values["event-id"]}/rounds/1");
        values["event"] = $"api/v1/tournaments/{values["event-id"]}";
        values["room"] = (await owner.Post("/rooms")).Pick("id");
        values["player"] = (await owner.Post($"/rooms/{values["room"]}/players"))["you"].Pick("id");
        await owner.Post($"/rooms/{values["room"]}/steps", new { turn = 0, status = "waiting" });
    }

    private string NewName() => $"Player{++names:D4}";
}
