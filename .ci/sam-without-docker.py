"""The real SAM CLI, up to the point where it would start a container.

There it writes what the container would get into the file `called`, and waits for the file `done`.
SamLocalIT runs the function meanwhile.
"""

import json
import time
from pathlib import Path
from typing import Any, Optional
from unittest.mock import Mock

from samcli.cli.main import cli
from samcli.local.docker.container_client_factory import ContainerClientFactory
from samcli.local.lambdafn.config import FunctionConfig
from samcli.local.lambdafn.runtime import LambdaRuntime


def describe_container(
    _runtime: LambdaRuntime,
    function: FunctionConfig,
    event: str,
    *_args: Any,
    extra_hosts: Optional[dict[str, str]] = None,
    **_options: Any,
) -> None:
    container = {
        "environment": function.env_vars.resolve(),
        "hosts": extra_hosts or {},
        "code": function.code_abs_path,
        "architecture": function.architecture,
        "event": event,
    }
    Path("draft").write_text(json.dumps(container), encoding="utf-8")
    Path("draft").rename("called")
    while not Path("done").exists():
        time.sleep(0.05)


# So that it looks for no Docker or Finch socket.
ContainerClientFactory.create_client = Mock()
LambdaRuntime.invoke = describe_container
cli(prog_name="sam")
