<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2fafaf5b-8bfd-4973-a89d-a963d1cddb19" serial="1">
<snapshot uri="https://rpki.test/2fafaf5b-8bfd-4973-a89d-a963d1cddb19/1/snapshot.xml" hash="6de929c32b81b1bbe012c55517aa400b03de21ce4af39d44a179fdef9d9c34d5"/>
</notification>
