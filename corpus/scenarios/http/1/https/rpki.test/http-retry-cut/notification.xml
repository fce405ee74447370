<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="5bc0192c-2dda-4cc8-aa2f-6385cebeac55" serial="1">
<snapshot uri="https://rpki.test/http-retry-cut/5bc0192c-2dda-4cc8-aa2f-6385cebeac55/1/snapshot.xml" hash="1863d55a5fadf312059f6e6d1adba717bb3bb683fa754ab7fe0b16cc327d34f4"/>
</notification>
