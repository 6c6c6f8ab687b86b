//! A regular string is serialized as a string, and checked when it is read.

use serde::{de, Deserialize, Deserializer, Serialize, Serializer};

use super::{Pattern, RStr};

impl<P> Serialize for RStr<P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl<'de, P: Pattern> Deserialize<'de> for RStr<P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.try_into().map_err(de::Error::custom)
    }
}
