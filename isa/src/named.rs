//! Declares a set of numbered, named things, such as faults or system calls, from one list.

macro_rules! named_numbers {
    (
        $(#[$attribute:meta])*
        $set:ident { $($(#[doc = $doc:literal])+ $item:ident = $number:literal $name:literal,)+ }
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $set {
            $($(#[doc = $doc])+ $item = $number,)+
        }

        impl $set {
            /// Every member, by number.
            pub const ALL: &[Self] = &[$(Self::$item),+];

            /// The member with this number.
            pub fn from_number(number: u32) -> Option<Self> {
                match number {
                    $($number => Some(Self::$item),)+
                    _ => None,
                }
            }

            /// The member with this name, in either case.
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|item| item.name().eq_ignore_ascii_case(name))
            }

            /// The name in assembly source and in messages.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$item => $name,)+
                }
            }

            /// What the manual says of it.
            pub fn meaning(self) -> &'static str {
                match self {
                    $(Self::$item => concat!($($doc),+).trim_start(),)+
                }
            }
        }
    };
}

pub(crate) use named_numbers;
