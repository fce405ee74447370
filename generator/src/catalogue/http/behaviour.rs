//! The word in which a behaviour is written down.

use spec::http::Behaviour;

pub fn behaving(change: impl FnOnce(&mut Behaviour)) -> Behaviour {
    let mut behaviour = Behaviour::default();
    change(&mut behaviour);
    behaviour
}
