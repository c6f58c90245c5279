"""The repairs that can be worked through, about foundries and cameras. Only an administrator can open them."""

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant

from .cameras.accepting import AcceptCamera
from .cameras.offers import OFFER_ISSUE
from .const import Json
from .foundries.library import HELD_FAULTS, HELD_ISSUE, LIBRARY
from .foundries.markdown import listed
from .foundries.reading import tags_in
from .refusals import translated


class HeldFoundriesFlow(RepairsFlow):
    """Shows the tags and files that came from UIX, for approval."""

    async def async_step_init(self, user_input: Json | None = None) -> RepairsFlowResult:
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: Json | None = None) -> RepairsFlowResult:
        library = self.hass.data[LIBRARY]
        if user_input is not None:
            await library.approve_held()
            return self.async_create_entry(data={})
        stored = library.stored
        tags = [f"{name}: {tag}" for name in stored.held_foundries for tag in tags_in(stored.foundries.get(name))]
        placeholders = {"held": listed([*tags, *stored.held_files])}
        return self.async_show_form(step_id="confirm", description_placeholders=placeholders)


class FoundryFaultsFlow(RepairsFlow):
    """Shows the faults, until a new reading finds none."""

    async def async_step_init(self, user_input: Json | None = None) -> RepairsFlowResult:
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: Json | None = None) -> RepairsFlowResult:
        library = self.hass.data[LIBRARY]
        await library.reread()
        if faults := [fault for fault in library.reading.faults if fault.translation_key not in HELD_FAULTS]:
            texts = [translated(self.hass, fault) for fault in faults]
            return self.async_show_form(step_id="confirm", description_placeholders={"faults": listed(texts)})
        return self.async_create_entry(data={})


async def async_create_fix_flow(hass: HomeAssistant, issue_id: str, data: Json | None) -> RepairsFlow:
    if data and issue_id.startswith(OFFER_ISSUE):
        return AcceptCamera(data)
    return HeldFoundriesFlow() if issue_id == HELD_ISSUE else FoundryFaultsFlow()
