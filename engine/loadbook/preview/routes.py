"""The preview's addresses. Each answer is made in memory: none is a file of the project."""

from collections.abc import Awaitable, Callable
from html import escape
from itertools import islice
from urllib.parse import quote, urlencode

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.base import BaseHTTPMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from loadbook.advice.sheets import explain
from loadbook.base.errors import InputError
from loadbook.cells.cell import Cell
from loadbook.materials import describe
from loadbook.preview.live import Live, Lives, State, message_for
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.figures import buckling_figures
from loadbook.publish.figures.sketches import sketch_of
from loadbook.publish.markup.html import Html
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figures, Node

BAD_INPUT = 422
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}
_AGAIN = '<meta http-equiv="refresh" content="2">'
_PLAIN_PAGE = '<!doctype html><html lang="en"><meta charset="utf-8">{head}<title>Loadbook</title><main>{body}</main>'


def _live(request: Request) -> Live:
    lives: Lives = request.app.state.lives
    if (found := lives.get(request.path_params["publication"])) is None:
        raise HTTPException(404)
    return found


def _state(live: Live) -> State:
    if (state := live.refresh()) is None:
        raise HTTPException(BAD_INPUT, live.fault)
    return state


def _listing(names: list[str], lead: str = "") -> str:
    links = "".join(f'<li><a href="/{quote(name)}/">{escape(name)}</a></li>' for name in names)
    return _PLAIN_PAGE.format(head=_AGAIN, body=f"<h1>Publications</h1><p>{escape(lead)}</p><ul>{links}</ul>")


def _index(request: Request) -> Response:
    names = request.app.state.lives.names()
    return RedirectResponse(f"/{quote(names[0])}/") if len(names) == 1 else HTMLResponse(_listing(names))


def _page(request: Request) -> Response:
    """On a fault, the last good page, whose script shows the message. If there is none, the message alone."""
    lives, name = request.app.state.lives, request.path_params["publication"]
    if (live := lives.get(name)) is None:
        return HTMLResponse(_listing(lives.names(), f"This project has no publication named {name}."), 404)
    state, fault = live.refresh(), live.fault
    try:
        if state:
            return HTMLResponse(live.page(state, request.query_params.get("against") == "release"))
    except Exception as error:
        fault = message_for(error)
    if "check" in request.query_params:
        return PlainTextResponse(fault, BAD_INPUT)
    waiting = _PLAIN_PAGE.format(head=_AGAIN, body=f"<pre>{escape(fault)}</pre>")
    return HTMLResponse(live.last_page or waiting, BAD_INPUT)


def _status(request: Request) -> Response:
    lives = request.app.state.lives
    status = {"version": 0, "fault": "", "warnings": [], "busy": False, "publications": lives.names()}
    if live := lives.get(request.path_params["publication"]):
        status |= {"fault": live.fault, "busy": live.is_busy}
        status |= {"version": live.state.version, "warnings": live.state.warnings} if live.state else {}
    return JSONResponse(status)


def _cells(request: Request) -> Response:
    state = _state(live := _live(request))
    return Response(
        state.calculation.csv, media_type="text/csv", headers={"Loadbook-Stale": "yes"} if live.is_stale else {}
    )


def _asked_for(request: Request, book: Book) -> Cell | None:
    """By its number on the page, or else by what it is, which an edit does not change."""
    query = request.query_params
    if (number := query.get("cell", "")).isdecimal() and len(number) < 10:
        return next(islice(book.cells, int(number), None), None)
    identity = tuple(map(query.get, Cell._fields[:4]))
    return next((cell for cell in book.cells if cell.identity == identity), None)


def _sheet(request: Request) -> Response:
    state = _state(_live(request))
    if request.query_params.get("version") != str(state.version):
        raise HTTPException(409, "The tables have changed since this page was made.")
    if (cell := _asked_for(request, state.calculation.book)) is None:
        raise HTTPException(404, "That value is no longer in the tables.")
    book = next(each for each in state.calculation.book.volumes if each.publication.settings.table(cell.table))
    sheet = explain(book.publication, cell.table, cell.member, cell.quantity, cell.case)
    identity = urlencode(dict(zip(Cell._fields, cell.identity, strict=False)))
    return HTMLResponse(
        Html(book).article(sheet_article(book, sheet, "live-sheet")), headers={"Loadbook-Cell": identity}
    )


def _member(request: Request) -> Response:
    key, volumes = request.query_params.get("key", ""), _state(_live(request)).calculation.book.volumes
    if (book := next((each for each in volumes if key in each.publication.members), None)) is None:
        raise HTTPException(404)
    member = book.publication.members[key]
    sketch = sketch_of(book, member)
    nodes: list[Node] = [Figures([sketch])] if sketch else []
    if "elastic_buckling" in book.publication.edition.conventions:  # earlier editions have no use for a curve
        nodes += buckling_figures.with_legend(book, buckling_figures.of_member(book, member, ""))
    name = describe(member).designator or describe(member).name
    return HTMLResponse(Html(book).article(Article("", book.say.value(name), nodes)))


def _bad_input(request: Request, error: Exception) -> Response:
    return PlainTextResponse(str(error), BAD_INPUT)


def application(lives: Lives, port: int) -> Starlette:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    async def only_from_this_page(request: Request, answer: Callable[[Request], Awaitable[Response]]) -> Response:
        """Another site could otherwise read the tables, through a name of its own that it points at this machine."""
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        if host not in hosts or origin not in (None, f"http://{host}"):
            return PlainTextResponse("The preview answers only its own pages, on this machine.", 403)
        response = await answer(request)
        response.headers.update(_HEADERS)
        return response

    endpoints = {"": _page, "status": _status, "cells.csv": _cells, "sheet": _sheet, "member": _member}
    app = Starlette(
        routes=[Route("/", _index), *(Route(f"/{{publication}}/{name}", each) for name, each in endpoints.items())],
        middleware=[Middleware(BaseHTTPMiddleware, dispatch=only_from_this_page)],
        exception_handlers={InputError: _bad_input},
    )
    app.state.lives = lives
    return app
