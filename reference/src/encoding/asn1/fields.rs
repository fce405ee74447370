//! Walks a SEQUENCE field by field. An error is a message for the structure's syntax clause.

use super::{Element, tag};

pub struct Fields<'e, 'a> {
    owner: &'static str,
    rest: &'e [Element<'a>],
}

impl<'e, 'a> Fields<'e, 'a> {
    pub fn of(sequence: &'e Element<'a>, owner: &'static str) -> Result<Self, String> {
        expect(sequence, tag::SEQUENCE, owner).map(|sequence| Self { owner, rest: &sequence.children })
    }

    /// The next field, whatever its type.
    pub fn any(&mut self, name: &str) -> Result<&'e Element<'a>, String> {
        self.rest.split_off_first().ok_or_else(|| format!("{} ends before its {name}", self.owner))
    }

    pub fn required(&mut self, tag: u8, name: &str) -> Result<&'e Element<'a>, String> {
        let field = self.any(name)?;
        if field.tag() == tag {
            Ok(field)
        } else {
            Err(format!("{} has {} where its {name}, {}, belongs", self.owner, tag::name(field.tag()), tag::name(tag)))
        }
    }

    pub fn optional(&mut self, tag: u8) -> Option<&'e Element<'a>> {
        self.rest.first().filter(|field| field.tag() == tag)?;
        self.rest.split_off_first()
    }

    pub fn remaining(&self) -> &'e [Element<'a>] {
        self.rest
    }

    pub fn end(self) -> Result<(), String> {
        self.rest.first().map_or(Ok(()), |extra| Err(format!("{} has an extra {}", self.owner, tag::name(extra.tag()))))
    }
}

pub fn expect<'e, 'a>(element: &'e Element<'a>, tag: u8, name: &str) -> Result<&'e Element<'a>, String> {
    if element.tag() == tag {
        Ok(element)
    } else {
        Err(format!("{name} is {} and not {}", tag::name(element.tag()), tag::name(tag)))
    }
}

/// The children of a list, which must all have one tag.
pub fn elements_of<'e, 'a>(list: &'e Element<'a>, tag: u8, name: &str) -> Result<&'e [Element<'a>], String> {
    list.children.iter().try_for_each(|element| expect(element, tag, name).map(drop)).map(|()| &list.children[..])
}

/// What an explicit tag holds.
pub fn only_child<'e, 'a>(tagged: &'e Element<'a>, name: &str) -> Result<&'e Element<'a>, String> {
    match &tagged.children[..] {
        [child] => Ok(child),
        children => Err(format!("the explicit tag of {name} holds {} values", children.len())),
    }
}
