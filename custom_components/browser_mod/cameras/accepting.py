"""The form in which an administrator accepts a device as a browser's camera."""

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.helpers import issue_registry as ir

from ..browsers.hub import get_hub
from ..const import DOMAIN, Json
from .choosing import choose_device


class AcceptCamera(RepairsFlow):
    def __init__(self, offer: Json) -> None:
        self._offer = offer

    async def async_step_init(self, user_input: Json | None = None) -> RepairsFlowResult:
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: Json | None = None) -> RepairsFlowResult:
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        if issue is None or issue.data != self._offer:
            return self.async_abort(reason="withdrawn")
        if user_input is None:
            shown = issue.translation_placeholders
            return self.async_show_form(step_id="confirm", description_placeholders=shown)
        choose_device(get_hub(self.hass), self._offer["browser_id"], self._offer["device"])
        return self.async_create_entry(data={})
