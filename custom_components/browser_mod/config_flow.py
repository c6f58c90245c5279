"""There is nothing to configure, so adding the integration is one step."""

from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult, OptionsFlow

from .const import DOMAIN, Json
from .foundries.options_flow import FoundriesFlow


class BobbinConfigFlow(ConfigFlow, domain=DOMAIN):
    # Browser Mod's version, so that either integration loads the other's entry.
    VERSION = 2

    async def async_step_user(self, user_input: Json | None = None) -> ConfigFlowResult:
        return self.async_create_entry(title="Bobbin", data={})

    @staticmethod
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        return FoundriesFlow()
