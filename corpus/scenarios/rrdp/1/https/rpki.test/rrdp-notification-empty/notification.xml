<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="45f134b7-042c-4130-a953-2ac053294c79" serial="1">
</notification>
