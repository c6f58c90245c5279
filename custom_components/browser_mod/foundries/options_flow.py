"""The menus in which an administrator edits foundries, files and settings. Their step IDs are UIX's."""

from collections.abc import Awaitable, Callable, Iterable
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import selector

from ..const import Json
from ..refusals import translated
from .library import LIBRARY, Library
from .markdown import listed
from .settings import EXPERIMENTAL, PERFORMANCE, THROTTLE_MS

CONFIG: dict[Any, Any] = {vol.Required("config"): selector.ObjectSelector()}
INTERVAL = selector.NumberSelector(
    selector.NumberSelectorConfig(min=50, max=10_000, unit_of_measurement="ms", mode=selector.NumberSelectorMode.BOX)
)


def _schema(fields: dict[Any, Any]) -> Any:
    """Newer releases answer to `voluptuous` with a library of their own, whose types are other ones."""
    return vol.Schema(fields)


def _choice(key: str, options: Iterable[str]) -> dict[Any, Any]:
    return {vol.Required(key): selector.SelectSelector(selector.SelectSelectorConfig(options=sorted(options)))}


class FoundriesFlow(OptionsFlow):
    _edited = ""

    @property
    def _library(self) -> Library:
        return self.hass.data[LIBRARY]

    def _done(self) -> ConfigFlowResult:
        # The library has saved the change already.
        return self.async_create_entry(data=self.config_entry.options)

    async def _form(
        self,
        step: str,
        fields: dict[Any, Any],
        answers: Json | None,
        apply: Callable[[Json], Awaitable[None]],
        current: Json | None = None,
    ) -> ConfigFlowResult:
        """Shows the form until the library takes its answers. A refusal keeps what was typed."""
        reason = ""
        if answers is not None:
            try:
                await apply(answers)
            except ServiceValidationError as error:
                reason = translated(self.hass, error)
            else:
                return self._done()
        return self.async_show_form(
            step_id=step,
            data_schema=self.add_suggested_values_to_schema(_schema(fields), answers or current),
            errors={"base": "refused"} if reason else None,
            description_placeholders={"reason": reason, "name": self._edited},
        )

    async def async_step_init(self, user_input: Json | None = None) -> ConfigFlowResult:
        if LIBRARY not in self.hass.data:
            return self.async_abort(reason="not_loaded")
        menus = ["foundry_menu", "foundry_file_menu", "performance_settings", "experimental_settings"]
        return self.async_show_menu(step_id="init", menu_options=menus)

    async def async_step_foundry_menu(self, user_input: Json | None = None) -> ConfigFlowResult:
        names = sorted(self._library.stored.foundries)
        return self.async_show_menu(
            step_id="foundry_menu",
            menu_options=["add_foundry", "edit_foundry", "delete_foundry"] if names else ["add_foundry"],
            description_placeholders={"foundries": listed(names)},
        )

    async def async_step_add_foundry(self, user_input: Json | None = None) -> ConfigFlowResult:
        fields = {vol.Required("name"): selector.TextSelector()} | CONFIG
        return await self._form(
            "add_foundry",
            fields,
            user_input,
            lambda answers: self._library.set_foundry(answers["name"].strip(), answers["config"]),
        )

    async def async_step_edit_foundry(self, user_input: Json | None = None) -> ConfigFlowResult:
        if user_input is None:
            fields = _choice("name", self._library.stored.foundries)
            return self.async_show_form(step_id="edit_foundry", data_schema=_schema(fields))
        self._edited = user_input["name"]
        return await self.async_step_edit_foundry_config()

    async def async_step_edit_foundry_config(self, user_input: Json | None = None) -> ConfigFlowResult:
        return await self._form(
            "edit_foundry_config",
            CONFIG,
            user_input,
            lambda answers: self._library.set_foundry(self._edited, answers["config"]),
            current={"config": self._library.stored.foundries.get(self._edited)},
        )

    async def async_step_delete_foundry(self, user_input: Json | None = None) -> ConfigFlowResult:
        fields = _choice("name", self._library.stored.foundries)
        return await self._form(
            "delete_foundry", fields, user_input, lambda answers: self._library.delete_foundry(answers["name"])
        )

    async def async_step_foundry_file_menu(self, user_input: Json | None = None) -> ConfigFlowResult:
        files = self._library.stored.foundry_files
        for_files = ["deregister_foundry_file", "reload_foundry_files"] if files else []
        return self.async_show_menu(
            step_id="foundry_file_menu",
            menu_options=["register_foundry_file", *for_files],
            description_placeholders={"files": listed(files)},
        )

    async def async_step_register_foundry_file(self, user_input: Json | None = None) -> ConfigFlowResult:
        return await self._form(
            "register_foundry_file",
            {vol.Required("file_path"): selector.TextSelector()},
            user_input,
            lambda answers: self._library.add_file(answers["file_path"].strip()),
        )

    async def async_step_deregister_foundry_file(self, user_input: Json | None = None) -> ConfigFlowResult:
        return await self._form(
            "deregister_foundry_file",
            _choice("file_path", self._library.stored.foundry_files),
            user_input,
            lambda answers: self._library.remove_file(answers["file_path"]),
        )

    async def async_step_reload_foundry_files(self, user_input: Json | None = None) -> ConfigFlowResult:
        await self._library.reload()
        if faults := [translated(self.hass, fault) for fault in self._library.reading.faults]:
            return self.async_abort(reason="faults", description_placeholders={"faults": listed(faults)})
        return self._done()

    async def _settings_form(self, step: str, defaults: Json, answers: Json | None) -> ConfigFlowResult:
        current = defaults | self._library.stored.settings
        fields = {
            vol.Required(name, default=current[name]): INTERVAL if name == THROTTLE_MS else selector.BooleanSelector()
            for name in defaults
        }
        return await self._form(step, fields, answers, self._library.set_settings)

    async def async_step_performance_settings(self, user_input: Json | None = None) -> ConfigFlowResult:
        return await self._settings_form("performance_settings", PERFORMANCE, user_input)

    async def async_step_experimental_settings(self, user_input: Json | None = None) -> ConfigFlowResult:
        return await self._settings_form("experimental_settings", EXPERIMENTAL, user_input)
