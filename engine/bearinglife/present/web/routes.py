"""The addresses of the page and its API; docs/serve.md describes them."""

import json
from collections.abc import Awaitable, Callable
from importlib.resources import files
from typing import Any

from jsonschema.exceptions import best_match
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from bearinglife.analysis.design.requirements import check_requirements, read_requirements, with_verdicts
from bearinglife.analysis.editions.compare.comparison import Comparison
from bearinglife.errors import Error, InputError
from bearinglife.files.casefile import parse_case
from bearinglife.present.report.rendering import stylesheet
from bearinglife.present.web import views
from bearinglife.present.web.cases import as_typed, case_file
from bearinglife.present.web.guard import MAX_FILE_BYTES, MAX_REQUEST_BYTES, Guard, body_of
from bearinglife.present.web.job import Job
from bearinglife.present.web.workspace import Workspace
from bearinglife.rules.schema import validator

Endpoint = Callable[[Request], Awaitable[Response]]
_MEDIA = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}


def _calculation(job: Job) -> dict[str, Any]:
    if job.request.get("catalogue"):
        return job.selection().to_dict()
    subject = job.subject()
    if isinstance(subject, Comparison):
        if job.require:
            raise InputError("requirements are checked under one rule set at a time.")
        return subject.to_dict()
    verdicts = check_requirements(read_requirements(subject.rules, job.require), subject)
    return with_verdicts(subject.to_dict(), verdicts)


_JOBS: dict[str, Callable[[Job], dict[str, Any]]] = {
    "api/calculate": _calculation,
    "api/report": lambda job: {"html": job.sheet().html},
    "page/view": views.page,
    "page/plots": views.plots,
    "page/derivation": views.explanation,
    "page/bearing": lambda job: {"case": as_typed(job.sets, job.catalogue_row())},
    "page/save": lambda job: {"text": case_file(job.sets, job.typed)},
}


def application(workspace: Workspace, host: str = "127.0.0.1") -> Starlette:
    def running(work: Callable[[Job], dict[str, Any]]) -> Endpoint:
        async def endpoint(request: Request) -> Response:
            content = _validated(await body_of(request, MAX_REQUEST_BYTES))
            return _json(await run_in_threadpool(lambda: work(Job(workspace, content))))

        return endpoint

    async def start(request: Request) -> Response:
        return _json(workspace.start())

    async def keep_table(request: Request) -> Response:
        data = await body_of(request, MAX_FILE_BYTES)
        return _json({"file": workspace.keep(request.query_params.get("name", ""), data)})

    async def open_case(request: Request) -> Response:
        query = request.query_params
        case = parse_case(await body_of(request, MAX_REQUEST_BYTES), query.get("name", "the case file"))
        return _json({"case": await run_in_threadpool(lambda: as_typed(workspace.sets(query.getlist("s")), case))})

    routes = [
        Route("/api/start", start),
        Route("/api/tables", keep_table, methods=["POST"]),
        Route("/page/open", open_case, methods=["POST"]),
        *(Route(f"/{path}", running(work), methods=["POST"]) for path, work in _JOBS.items()),
        *(Route("/" + name.replace("index.html", ""), _constant(name, text)) for name, text in _assets().items()),
    ]
    handlers: dict[Any, Any] = {Error: _refused, HTTPException: _refused}
    return Starlette(routes=routes, middleware=[Middleware(Guard, host=host)], exception_handlers=handlers)


def _assets() -> dict[str, str]:
    """Read once, so that no request leads to the file system."""
    found = [file for file in (files(__package__) / "static").iterdir() if file.name.rpartition(".")[2] in _MEDIA]
    return {file.name: file.read_text(encoding="utf-8") for file in found} | {"steps.css": str(stylesheet())}


def _constant(name: str, text: str) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        return Response(text, media_type=_MEDIA[name.rpartition(".")[2]])

    return endpoint


def _validated(body: bytes) -> Any:
    try:
        content = json.loads(body)
        fault = best_match(validator("request").iter_errors(content))
    except (ValueError, RecursionError):
        raise InputError("the request is not valid JSON.") from None
    if fault is not None:
        raise InputError(f"{'.'.join(map(str, fault.absolute_path)) or 'the request'}: {fault.message[-200:]}.")
    return content


def _json(content: Any, status: int = 200) -> Response:
    return Response(json.dumps(content, allow_nan=False), status, media_type="application/json")


def _refused(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return _json({"error": error.detail}, error.status_code)
    return _json({"error": str(error)}, 400)
