<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="39b06c25-3d1f-4bf5-a0aa-18fe4e64c850" serial="1">
<snapshot uri="https://rpki.test/39b06c25-3d1f-4bf5-a0aa-18fe4e64c850/1/snapshot.xml" hash="7e6ee6333785ec9a3167104732456269fe5b50d2cccddd401e7eef6b595bf961"/>
</notification>
