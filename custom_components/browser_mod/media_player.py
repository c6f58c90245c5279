"""Plays sound and video in a browser."""

from typing import Any

from homeassistant.components import media_source
from homeassistant.components.media_player import MediaPlayerEntity
from homeassistant.components.media_player.browse_media import BrowseMedia, async_process_play_media_url
from homeassistant.components.media_player.const import MediaPlayerEntityFeature as Feature
from homeassistant.components.media_player.const import MediaPlayerState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .browsers.browser import send_command
from .browsers.hub import HubEntry
from .calls.trust import restricted_user
from .calls.validation import read_data
from .const import Json
from .entity import BrowserEntity
from .refusals import refusal

PARALLEL_UPDATES = 0

STATES = {state.value: state for state in MediaPlayerState} | {"stopped": MediaPlayerState.IDLE}


async def async_setup_entry(hass: HomeAssistant, entry: HubEntry, add: AddConfigEntryEntitiesCallback) -> None:
    entry.runtime_data.platforms["media_player"] = (Player, add)


class Player(BrowserEntity, MediaPlayerEntity):
    _attr_supported_features = (
        Feature.BROWSE_MEDIA
        | Feature.PAUSE
        | Feature.PLAY
        | Feature.PLAY_MEDIA
        | Feature.SEEK
        | Feature.STOP
        | Feature.TURN_OFF
        | Feature.TURN_ON
        | Feature.VOLUME_MUTE
        | Feature.VOLUME_SET
    )
    topics = ("player",)

    @callback
    def show_report(self) -> None:
        player: Json = self.reported("player", default={})
        extra: Json = player.get("extra", {})
        position = player.get("media_position")
        state = STATES.get(player.get("state", ""))
        if (position, state) != (self._attr_media_position, self._attr_state):
            self._attr_media_position_updated_at = None if position is None else dt_util.utcnow()
        self._attr_state = state
        self._attr_media_position = position
        self._attr_media_duration = player.get("media_duration")
        self._attr_volume_level = player.get("volume")
        self._attr_is_volume_muted = player.get("muted")
        self._attr_source = player.get("src")
        self._attr_media_content_id = extra.get("media_content_id")
        self._attr_media_content_type = extra.get("media_content_type")
        self._attr_media_title = extra.get("title")
        self._attr_media_image_url = extra.get("thumb")
        self._attr_media_image_remotely_accessible = "thumb" in extra
        super().show_report()

    def own_attributes(self) -> Json:
        return {
            f"{kind}_interaction_required": self.reported(
                "player", "extra", f"{kind}InteractionRequired", default="unknown"
            )
            for kind in ("video", "audio")
        }

    async def async_play_media(self, media_type: str, media_id: str, **kwargs: Any) -> None:
        user_id = await restricted_user(self.hass, self._context)
        if not media_id.strip():
            raise refusal("invalid_media")
        extra = (kwargs.get("extra") or {}) | {"media_content_id": media_id, "media_content_type": media_type}
        extra = read_data("media_player.play_media", extra, {"title", "thumb"})
        if media_source.is_media_source_id(media_id):
            item = await media_source.async_resolve_media(self.hass, media_id, self.entity_id)
            media_type, media_id = item.mime_type, item.url
        try:
            url = async_process_play_media_url(self.hass, media_id, allow_relative_url=True)
        except ValueError as error:
            raise refusal("invalid_media") from error
        media = {"media_content_id": url, "media_type": media_type}
        # The popup around a video can hold HTML and actions.
        without_popup = {key: value for key, value in extra.items() if key != "popup"}
        for link in self.browser.active:
            send_command(
                [link], "player-play", media | {"extra": extra if user_id in (None, link.user.id) else without_popup}
            )

    async def async_browse_media(
        self, media_content_type: str | None = None, media_content_id: str | None = None
    ) -> BrowseMedia:
        return await media_source.async_browse_media(self.hass, media_content_id)

    async def async_media_play(self) -> None:
        self.browser.send("player-play")

    async def async_media_pause(self) -> None:
        self.browser.send("player-pause")

    async def async_media_stop(self) -> None:
        self.browser.send("player-stop")

    async def async_media_seek(self, position: float) -> None:
        self.browser.send("player-seek", position=position)

    async def async_set_volume_level(self, volume: float) -> None:
        self.browser.send("player-set-volume", volume_level=volume)

    async def async_mute_volume(self, mute: bool) -> None:
        self.browser.send("player-mute", mute=mute)

    async def async_turn_off(self) -> None:
        self.browser.send("player-turn-off")

    async def async_turn_on(self) -> None:
        self.browser.send("player-turn-on")
